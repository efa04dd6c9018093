#include "app/station/links/link_host.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QTcpSocket>
#include <benchmark/benchmark.h>

namespace watchdeck {
namespace {

/// AIS positions from a loopback socket to take(). The CPU time includes the sender's.
void linesThroughTcp(benchmark::State& state)
{
    constexpr int kLines = 100'000;
    const QByteArray burst =
        QByteArray("!AIVDM,1,1,,A,13P7@h@000000000000000000000,0*1B\r\n").repeated(kLines);
    QEventLoop loop;
    QTcpSocket sender;
    LinkHost host;
    std::size_t taken = 0;
    QObject::connect(&host, &LinkHost::stateChanged,
                     [&](const LinkConfig&, LinkState now, const QString& address) {
                         if (now == LinkState::Listening) {
                             sender.connectToHost(QHostAddress::LocalHost,
                                                  address.section(':', -1).toUShort());
                         } else if (now != LinkState::Starting) {
                             loop.exit(now == LinkState::Connected ? 0 : 1);
                         }
                     });
    QObject::connect(&host, &LinkHost::framesWaiting, [&] {
        for (auto frames = host.take(1000); !frames.empty(); frames = host.take(1000)) {
            taken += frames.size();
        }
        if (taken == kLines) {
            loop.quit();
        }
    });
    host.setLinks({{.name = "ais", .type = "tcp", .settings = {{"listen", "0"}}}});
    if (loop.exec() != 0) {
        state.SkipWithError("The link did not come up");
        return;
    }
    while (state.KeepRunningBatch(kLines)) {
        taken = 0;
        sender.write(burst);
        loop.exec();
    }
    state.SetItemsProcessed(state.iterations());
}

BENCHMARK(linesThroughTcp)->MeasureProcessCPUTime();

} // namespace
} // namespace watchdeck

int main(int argc, char** argv)
{
    benchmark::Initialize(&argc, argv);
    const QCoreApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
