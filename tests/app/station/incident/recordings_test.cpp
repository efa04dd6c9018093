#include "app/station/beacons/finding_in_file.h"
#include "app/station/incident/attachments.h"
#include "core/watch/incident.h"
#include "tests/app/station/incident/incident_fixture.h"

#include <QDir>

#include <random>

namespace watchdeck {
namespace {

std::string noise(std::size_t size)
{
    std::minstd_rand random(1);
    std::string bytes(size, '\0');
    std::ranges::generate(bytes, [&] { return static_cast<char>(random()); });
    return bytes;
}

class RecordingsTest : public IncidentTest {
protected:
    Input finding(const std::string& name, const QString& file)
    {
        const epirb::ReportFinding found{.interferer = meosar::Interferer(), .source = name};
        return {m_now += 1min, makeCommand(FindingInFile{found, file.toStdString()})};
    }

    Input sound(const std::string& call, const QString& file)
    {
        return {
            m_now,
            Frame{"ecall",
                  "psap",
                  {},
                  fmt::format(R"({{"event":"{}","call":"{}","service":"manual","file":"{}"}})",
                              file.isEmpty() ? "offered" : "recording", call, file.toStdString())}};
    }

    QString record(const QString& name, const std::string& samples)
    {
        std::ignore = write(name + ".sigmf-data", samples);
        return write(name + ".sigmf-meta", "{}");
    }

    /// Its samples, or why there are none.
    std::string found(const std::string& name, const QString& incident = "incident.jsonl")
    {
        const QTemporaryDir scratch;
        const auto meta = findRecordings(path(incident), {&name, 1}, scratch.path(), [] {
                              return true;
                          }).at(name);
        return meta ? contentOf(QString::fromStdString(samplesOf(*meta))) : meta.error().message;
    }

private:
    Time m_now = kBegin;
};

TEST_F(RecordingsTest, ThoseOfTheStretchTravelInsideIt)
{
    const std::string samples = noise(500'000);
    config.beacons.folder = path("watched");
    std::ignore = record("watched/old", "from the folder");
    live({finding("early", record("a/early", "not wanted")),
          finding("burst", record("a/burst", samples)),
          finding("burst", path("a/burst.sigmf-meta")),
          finding("burst", record("b/burst", "its namesake")), finding("old", {})});

    const IncidentFile file = exported({.from = kBegin + 90s});

    ASSERT_EQ(file.head.recordings.size(), 3);
    EXPECT_EQ(file.head.recordings[0].time, kBegin + 2min);
    EXPECT_EQ(found(file.head.recordings[0].file), samples);
    EXPECT_EQ(found(file.head.recordings[1].file), "its namesake");
    EXPECT_EQ(found("old.sigmf-meta"), "from the folder");
    EXPECT_THAT(file.head.missing, IsEmpty());
}

TEST_F(RecordingsTest, OneThatHasGoneOrIsTooLargeIsOnlyNamed)
{
    const QString huge = record("in/huge", "");
    ASSERT_TRUE(QFile::resize(path("in/huge.sigmf-data"), kMaxAttachedBytes));
    live({finding("gone", path("in/gone.sigmf-meta")), finding("huge", huge)});

    const IncidentFile file = exported();

    EXPECT_THAT(file.head.missing, ElementsAre(HasSubstr("only named: gone.sigmf-meta"),
                                               HasSubstr("beside this file: huge.sigmf-meta")));
    EXPECT_EQ(file.head.recordings.size(), 2);
    EXPECT_THAT(found("gone.sigmf-meta"), HasSubstr("put gone.sigmf-meta beside it"));
    std::ignore = record("gone", "found again");
    EXPECT_EQ(found("gone.sigmf-meta"), "found again");
}

TEST_F(RecordingsTest, SoundIsTakenOnlyFromTheStationsOwnFolder)
{
    config.links = {{.name = "psap", .settings = {{"recordings", path("calls")}}}};
    live({sound("c1", {}), sound("c1", write("calls/ecall-1.wav", "RIFF")), sound("c2", {}),
          sound("c2", write("private/diary.wav", "private"))});

    const IncidentFile file = exported();

    EXPECT_THAT(
        file.text,
        HasSubstr(R"({"attachment":"ecall-1.wav","offset":0,"size":4,"base64":"UklGRg=="})"));
    EXPECT_THAT(file.text, Not(HasSubstr(R"("attachment":"diary)")));
    EXPECT_THAT(file.head.missing, ElementsAre(HasSubstr("diary.wav")));
}

TEST_F(RecordingsTest, NoneGoesIntoAnAnonymousFileOrComesOutOfAnExercise)
{
    live({finding("burst", record("in/burst", "samples"))});

    const IncidentFile anonymous = exported({.isAnonymous = true});
    EXPECT_THAT(anonymous.text, Not(HasSubstr("sigmf")));
    EXPECT_THAT(anonymous.head.missing, ElementsAre(HasSubstr("are left out: 1.")));

    const IncidentFile exercise = exported({.isExercise = true});
    EXPECT_THAT(exercise.text, HasSubstr(R"("mark":"EXERCISE")"));
    EXPECT_THAT(exercise.text, Not(HasSubstr("attachment")));
}

TEST_F(RecordingsTest, ANameCannotLeadOutOfTheIncidentsFolder)
{
    const QString outside = record("outside", "private");
    std::ignore = record("case/below/burst", "below");
    std::ignore = write("case/link.sigmf-meta", "{}");
    ASSERT_TRUE(QFile::link(path("outside.sigmf-data"), path("case/link.sigmf-data")));
    ASSERT_TRUE(QFile::link(path(""), path("case/up")));
    const QString incident = "case/incident.jsonl";
    std::ignore = write(incident, "");

    EXPECT_EQ(found("below/burst.sigmf-meta", incident), "below");
    for (const std::string& name :
         {outside.toStdString(), std::string("../outside.sigmf-meta"),
          std::string("link.sigmf-meta"), std::string("up/outside.sigmf-meta")}) {
        EXPECT_EQ(found(name, incident), "it lies outside the incident's folder") << name;
    }
    EXPECT_EQ(found("incident.jsonl", incident), "its name must end in .sigmf-meta");
}

TEST_F(RecordingsTest, AnAttachmentIsUnpackedUnderANameOfOursAndOnlyIfItIsWhole)
{
    const auto piece = [](const std::string& name, int offset, int size) {
        return fmt::format(R"({{"attachment":"{}","offset":{},"size":{},"base64":"YWJj"}})"
                           "\n",
                           name, offset, size);
    };
    const std::string out = path("out").toStdString();
    std::ignore = write("incident.jsonl",
                        piece(out + ".sigmf-meta", 0, 3) + piece(out + ".sigmf-data", 0, 3) +
                            piece("cut.sigmf-meta", 0, 3) + piece("cut.sigmf-data", 0, 6) +
                            piece("gap.sigmf-meta", 0, 3) + piece("gap.sigmf-data", 3, 6));

    EXPECT_EQ(found(out + ".sigmf-meta"), "abc");
    EXPECT_THAT(QDir(path("")).entryList(QDir::Files), ElementsAre("incident.jsonl"));
    EXPECT_EQ(found("cut.sigmf-meta"), "it is cut short at 3 bytes");
    EXPECT_EQ(found("gap.sigmf-meta"), "line 6: its bytes from 0 on are damaged or missing");
}

} // namespace
} // namespace watchdeck
