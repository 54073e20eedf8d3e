// The peer of ConvolverBenchmark: the same minute of noise through zita-convolver. Prints the best of twenty, in ms.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <random>
#include <unistd.h>
#include <vector>
#include <zita-convolver.h>

int main(int, char **arguments) {
    const int taps = atoi(arguments[1]), block = 128, frames = 60 * 48000;
    std::mt19937 random(1);
    std::uniform_real_distribution<float> noise(-0.5f, 0.5f);
    std::vector<float> signal(frames), filter(taps);
    for (float &sample : signal) sample = noise(random);

    Convproc convolver;
    convolver.set_options(Convproc::OPT_FFTW_MEASURE | Convproc::OPT_VECTOR_MODE);
    if (convolver.configure(1, 2, taps, block, block, Convproc::MAXPART, 1.0f)) return 1;
    for (int ear = 0; ear < 2; ear++) {
        for (float &tap : filter) tap = noise(random) / 50;
        convolver.impdata_create(0, ear, 1, filter.data(), 0, taps);
    }
    convolver.start_process(0, SCHED_OTHER);
    usleep(200000);  // Its threads must be waiting before the first block.

    double best = 1e9;
    volatile float sum = 0;
    for (int run = 0; run < 20; run++) {
        auto started = std::chrono::steady_clock::now();
        for (int start = 0; start < frames; start += block) {
            memcpy(convolver.inpdata(0), &signal[start], block * sizeof(float));
            convolver.process(true);
            sum = sum + convolver.outdata(0)[0] + convolver.outdata(1)[block - 1];
        }
        best = std::min(best, std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - started).count());
    }
    printf("%.1f\n", best);
    convolver.stop_process();
    convolver.cleanup();
}
