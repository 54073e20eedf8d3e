package org.tragus.results.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.tragus.results.plot.Figure;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A panel of a parsed figure. It reads the axes from the tick labels, as a person would, and not from the drawing code. */
public record SvgPanel(Element group) {
    /** A position in pixels. */
    public record Pixel(double x, double y) {}

    /** Converts between values and pixels through an axis's first and last ticks. */
    public record Ruler(double first, double firstPixel, double last, double lastPixel, boolean logarithmic) {
        public double pixel(double value) {
            double fraction =
                    logarithmic ? Math.log(value / first) / Math.log(last / first) : (value - first) / (last - first);
            return firstPixel + fraction * (lastPixel - firstPixel);
        }

        public double value(double pixel) {
            double fraction = (pixel - firstPixel) / (lastPixel - firstPixel);
            return logarithmic ? first * Math.pow(last / first, fraction) : first + fraction * (last - first);
        }
    }

    /** The baseline of a label on the y axis lies this many pixels below its tick. */
    private static final int BASELINE = 4;

    public static List<SvgPanel> of(Figure figure) {
        return descendants(parse(figure.svg()), "g").stream().map(SvgPanel::new).toList();
    }

    public static Element parse(String svg) {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg)))
                    .getDocumentElement();
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(e);
        }
    }

    public Ruler xAxis(boolean logarithmic) {
        return ruler("middle", tick -> number(tick, "x"), logarithmic);
    }

    public Ruler yAxis(boolean logarithmic) {
        return ruler("end", tick -> number(tick, "y") - BASELINE, logarithmic);
    }

    public List<Element> elements(String tag) {
        return descendants(group, tag);
    }

    public List<Pixel> circles(double radius) {
        return elements("circle").stream()
                .filter(circle -> number(circle, "r") == radius)
                .map(circle -> new Pixel(number(circle, "cx"), number(circle, "cy")))
                .toList();
    }

    /** The points of the last line that was drawn in this colour. */
    public List<Pixel> line(String colour) {
        Element line = elements("polyline").stream()
                .filter(each -> each.getAttribute("stroke").equals(colour))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return Stream.of(line.getAttribute("points").split(" ", -1))
                .map(point -> point.split(",", -1))
                .map(xy -> new Pixel(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
                .toList();
    }

    public static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    /** Both the ticks and the marks are rounded to a tenth of a pixel. */
    public static void assertAt(Pixel drawn, double x, double y) {
        assertThat(drawn.x()).as("x").isCloseTo(x, within(0.2));
        assertThat(drawn.y()).as("y").isCloseTo(y, within(0.2));
    }

    private Ruler ruler(String anchor, ToDoubleFunction<Element> pixel, boolean logarithmic) {
        List<Element> ticks = elements("text").stream()
                .filter(text -> text.getAttribute("text-anchor").equals(anchor))
                .filter(text -> text.getTextContent().matches("-?[0-9.]+"))
                .toList();
        assertThat(ticks).hasSizeGreaterThan(1);
        Element first = ticks.get(0);
        Element last = ticks.get(ticks.size() - 1);
        return new Ruler(
                Double.parseDouble(first.getTextContent()),
                pixel.applyAsDouble(first),
                Double.parseDouble(last.getTextContent()),
                pixel.applyAsDouble(last),
                logarithmic);
    }

    private static List<Element> descendants(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }
}
