// Drags the real chart about with every target in view, and prints what that cost as JSON.
// Usage: chart_bench [TARGETS]

#include "core/base/text.h"
#include "ui/chart/chart_view.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QQuickWidget>
#include <QTest>
#include <sys/resource.h>

#include <algorithm>
#include <cmath>
#include <ctime>
#include <random>

using namespace watchdeck;

namespace {

constexpr Position kChannel{50.1, -2.0};
constexpr int kFrames = 240;
constexpr int kTrackPoints = 60;

std::vector<Target> makeTraffic(std::int64_t count, Time now)
{
    std::mt19937 random(1);
    const auto within = [&](double low, double high) {
        return std::uniform_real_distribution(low, high)(random);
    };
    std::vector<Target> targets;
    for (std::uint32_t index = 0; std::cmp_less(index, count); ++index) {
        const Position position{kChannel.lat + within(-0.6, 0.6), kChannel.lon + within(-1.9, 1.9)};
        const double courseDeg = within(0, 359);
        const double speedKn = within(0, 22);
        Target& target = targets.emplace_back();
        target.mmsi = Mmsi{235000000 + index};
        target.kind = index % 4 == 0 ? TargetKind::ClassB : TargetKind::ClassA;
        target.particulars.name = fmt::format("VESSEL {}", index);
        target.fix = {now, position, speedKn, courseDeg, static_cast<int>(courseDeg)};
        target.fix->lostAt = now + 1h;
        for (int back = kTrackPoints; back > 0; --back) {
            const double runM = speedKn * kMetresPerNm * toSeconds(back * Track::kSpacing) / 3600;
            target.track.add({now - back * Track::kSpacing, travel(position, courseDeg, -runM),
                              speedKn, courseDeg});
        }
    }
    return targets;
}

/// Counts the frames that reach the window.
class FrameCounter : public QObject {
public:
    int frames = 0;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        frames += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }
};

} // namespace

int main(int argc, char** argv)
{
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    qputenv("QT_QUICK_BACKEND", "software");
    const QApplication application(argc, argv);
    const auto count = parseInteger(QApplication::arguments().value(1, "20000").toStdString());
    if (!count || *count < 0 || *count > 1'000'000) {
        fmt::print(stderr, "usage: chart_bench [TARGETS], at most 1000000\n");
        return 2;
    }

    const Time now = *makeTime(2026, 3, 14, 3);
    const std::vector<Target> targets = makeTraffic(*count, now);
    std::map<AlertId, Alert> alerts{{1, {1, "sart", "970010001", "", Priority::Distress}}};
    alerts[1].position = kChannel;
    alerts[1].raisedAt = now;
    ChartView chart({&targets, nullptr, &alerts, nullptr});
    chart.resize(1600, 900);
    chart.show();
    chart.refresh(now);
    chart.showAround(kChannel, 200 * kMetresPerNm);
    if (!QTest::qWaitFor([&] { return chart.isSettled(); }, 60000)) {
        fmt::print(stderr, "the chart did not come up\n");
        return 1;
    }

    FrameCounter counter;
    chart.findChild<QQuickWidget*>()->installEventFilter(&counter);
    const QPoint middle = chart.rect().center();
    QTest::mousePress(chart.windowHandle(), Qt::LeftButton, {}, middle);
    auto leastInView = std::ssize(targets);
    std::vector<double> frameMs;
    std::clock_t processor = 0;
    for (int frame = 1; frame <= kFrames; ++frame) {
        const double angle = frame * 0.1;
        const int before = counter.frames;
        const std::clock_t processorBefore = std::clock();
        QElapsedTimer timer;
        timer.start();
        QTest::mouseMove(chart.windowHandle(),
                         middle + QPointF(150 * std::cos(angle), 90 * std::sin(angle)).toPoint());
        chart.refresh(now + frame * 33ms);
        while (counter.frames == before) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        frameMs.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
        processor += std::clock() - processorBefore;
        leastInView =
            std::min(leastInView, std::ranges::count_if(targets, [&](const Target& target) {
                         return chart.pointOf(target.fix->position).has_value();
                     }));
    }

    std::ranges::sort(frameMs);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    fmt::print(R"({{"targets":{},"least_in_view":{},"width":{},"height":{},"frames":{},)"
               R"("frames_per_s":{:.1f},"frame_ms_p95":{:.1f},"cpu_ms_per_frame":{:.1f},)"
               R"("peak_memory_mb":{:.0f}}})"
               "\n",
               *count, leastInView, chart.width(), chart.height(), kFrames,
               1000 * kFrames / std::reduce(frameMs.begin(), frameMs.end()),
               frameMs[kFrames * 95 / 100],
               1000.0 * static_cast<double>(processor) / CLOCKS_PER_SEC / kFrames,
               static_cast<double>(usage.ru_maxrss) / 1024);
    return 0;
}
