document.querySelectorAll("figure").forEach((figure, index) => {
    const button = document.createElement("button");
    button.textContent = "Save as SVG";
    button.onclick = () => {
        const link = document.createElement("a");
        const svg = new XMLSerializer().serializeToString(figure.querySelector("svg"));
        link.href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
        link.download = "figure-" + (index + 1) + ".svg";
        link.click();
    };
    figure.querySelector("figcaption").append(button);
});

window.addEventListener("beforeprint", () => {
    document.querySelectorAll("details").forEach((details) => (details.open = true));
});
