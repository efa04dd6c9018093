#include "app/station/journal/sqlite_reader.h"
#include "app/station/station.h"
#include "core/watch/incident.h"
#include "core/watch/logbook/logbook_facts.h"

#include <QTest>
#include <gmock/gmock.h>

namespace watchdeck {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

/// Goes back as a simulation does: to an empty watch, which is then told again what it was told.
class RewindingFeed : public Feed {
public:
    [[nodiscard]] Time now() const override { return m_now; }
    [[nodiscard]] Duration waitFor(Time /*deadline*/) const override { return Duration::max(); }
    void reject(const Input& /*input*/, const Error& error) override
    {
        ADD_FAILURE() << error.message;
    }
    [[nodiscard]] std::optional<Playback> playback() const override { return Playback{}; }
    [[nodiscard]] std::vector<Input> take(std::size_t /*most*/) override
    {
        return std::exchange(m_again, {});
    }
    [[nodiscard]] std::optional<FreshStart> takeFreshStart() override
    {
        return std::exchange(m_fresh, std::nullopt);
    }

    void told(const Input& input) override
    {
        m_told.push_back(input);
        m_now += 1min;
    }

    void seek(Time time) override
    {
        std::erase_if(m_told, [&](const Input& input) { return input.time > time; });
        m_again = m_told;
        m_now = time;
        m_fresh = FreshStart{};
    }

private:
    Time m_now;
    std::vector<Input> m_told;
    std::vector<Input> m_again;
    std::optional<FreshStart> m_fresh;
};

TEST(FreshStartTest, TheJournalAndTheMarksBeginAgainWithWhatTheFeedGivesAgain)
{
    const auto station = Station::playing(Config{}, std::make_unique<RewindingFeed>());
    std::vector<std::string> shown;
    Update last;
    QObject::connect(station.get(), &Station::updated, [&](const Update& update) {
        shown.resize(update.fresh ? 0 : shown.size());
        for (const Fact& fact : update.facts) {
            shown.push_back(fact.describe().text);
        }
        last = update;
    });
    station->start();
    const QString firstJournal = station->journalPath();
    station->submit(makeCommand(Note{"kept"}, "Kim"));
    station->report(makeCommand(Note{"reported"}));
    station->submit(makeCommand(Note{"undone"}, "Kim"));
    station->seek(Time(90s));
    station->submit(makeCommand(Note{"instead"}, "Kim"));
    ASSERT_TRUE(QTest::qWaitFor(
        [&] { return !shown.empty() && shown.back() == "instead" && last.saved; }, 60'000));

    EXPECT_THAT(shown, ElementsAre("kept", "reported", "instead"));
    EXPECT_EQ(last.playback->marks->size(), 2);
    EXPECT_EQ(last.playback->lastAction->words, "instead");
    EXPECT_FALSE(station->sought());
    EXPECT_NE(station->journalPath(), firstJournal);
    std::string stored;
    ASSERT_TRUE(JournalReader::open(station->journalPath().toStdString())
                    .value()
                    .records([&](const Record& record) { stored += record.lines; }));
    EXPECT_THAT(stored, AllOf(HasSubstr(R"("command":"note","operator":"Kim","text":"kept")"),
                              Not(HasSubstr("undone"))));
}

} // namespace
} // namespace watchdeck
