#include "tests/app/console/beacon_fixture.h"

#include "core/simulation/meosar/generator.h"

#include <QFileDialog>
#include <QTabBar>

namespace watchdeck {

std::string BeaconTest::hexOf(Mmsi mmsi, Position encoded)
{
    return beacon406::encodeFirstGeneration({.mmsi = mmsi, .position = encoded});
}

std::string BeaconTest::idOf(Mmsi mmsi)
{
    return beacon406::decodeHex(hexOf(mmsi)).value().hexId;
}

simulation::Scene BeaconTest::sceneOf(const std::string& hex)
{
    return {.emitters = {{.hex = hex, .startsS = {0.6}, .position = kOffPlymouth, .cn0DbHz = 38}}};
}

BeaconTest::Pair BeaconTest::record(const simulation::Scene& scene)
{
    const simulation::Generated made = simulation::generate(scene).value();
    QByteArray data(made.samples->size(), '\0');
    EXPECT_TRUE(made.samples->read(0, {data.data(), static_cast<std::size_t>(data.size())}));
    return {QByteArray::fromStdString(meosar::writeSigmf(made.recording)), data};
}

QString BeaconTest::put(const QString& name, const Pair& pair)
{
    std::ignore = write(name + ".sigmf-data", pair.data);
    return write(name + ".sigmf-meta", pair.meta);
}

RecordingJob BeaconTest::awaitJobs(int count)
{
    await([&] { return std::ranges::count_if(jobs().all(), &RecordingJob::isFinished) >= count; },
          "a recording to be solved");
    settle();
    return jobs().all().back();
}

void BeaconTest::pick(const QString& file)
{
    auto& dialog = shown<QFileDialog>(window());
    emit dialog.fileSelected(file);
    dialog.close();
}

void BeaconTest::turnTo(const QString& page)
{
    choose("Beacons");
    auto& tabs = shown<QTabBar>(window(), "pageTabs");
    for (int index = 0; index < tabs.count(); ++index) {
        if (tabs.tabText(index) == page) {
            QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(index).center());
        }
    }
    ASSERT_EQ(tabs.tabText(tabs.currentIndex()), page);
}

} // namespace watchdeck
