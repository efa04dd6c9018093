#include "tests/app/station/incident/incident_fixture.h"

#include "app/io/line_reader.h"
#include "app/station/feeds/recording.h"
#include "app/station/journal/sqlite.h"
#include "core/watch/incident.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/watch.h"
#include "tests/support/listed_feed.h"

#include <QTest>

namespace watchdeck {

namespace {

constexpr const char* kLastNote = "That is all";

} // namespace

IncidentFile::IncidentFile(const QString& path)
{
    const auto source = openRecording(path.toStdString()).value();
    head = *source->head();
    Watch watch(head.settings.value_or(Settings()));
    for (const std::string& line : source->state()) {
        watch.apply(state.emplace_back(watch.parseFact(line).value()));
    }
    while (const auto item = source->next()) {
        if (const auto handled = watch.handle(inputs.emplace_back(item->input.value())); !handled) {
            refused.push_back(handled.error().message);
        }
    }
    replayed = watch.takeFacts();
    auto reader = LineReader::open(path.toStdString()).value();
    while (const auto line = reader.next()) {
        text.append(*line).push_back('\n');
        if (const JsonValue fact = JsonValue::parse(*line).value()["saw"]; fact.isObject()) {
            const auto read = watch.parseFact(fact.dump());
            EXPECT_TRUE(read) << *line << read.error().message;
            saw.push_back(read.value());
        }
    }
}

std::vector<std::string> linesOf(const std::vector<Fact>& facts, bool withRoutine)
{
    std::vector<std::string> lines;
    for (const Fact& fact : facts) {
        if (withRoutine || !fact.isRoutine()) {
            fact.appendJson(lines.emplace_back());
        }
    }
    return lines;
}

std::string contentOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "no file";
}

void IncidentTest::live(std::vector<Input> inputs)
{
    inputs.push_back({inputs.back().time + 1s, makeCommand(Note{kLastNote})});
    facts.clear();
    m_station = Station::playing(config, std::make_unique<ListedFeed>(std::move(inputs)));
    bool isTold = false;
    bool isSaved = false;
    const auto connection =
        QObject::connect(m_station.get(), &Station::updated, [&](const Update& update) {
            for (const Fact& fact : update.facts) {
                facts.push_back(fact);
                isTold = isTold || (fact.as<Note>() && fact.as<Note>()->text == kLastNote);
            }
            isSaved = isTold && update.saved;
        });
    m_station->start();
    ASSERT_TRUE(QTest::qWaitFor([&] { return isSaved; }, 120'000));
    QObject::disconnect(connection);
    m_journal = m_station->journalPath();
}

void IncidentTest::alter(const std::string& sql)
{
    using sqlite::Database;
    const std::string copy = path("copy.db").toStdString();
    ASSERT_TRUE(Database::open(m_journal.toStdString(), Database::Access::Read)
                    ->execute("VACUUM INTO '" + copy + "'"));
    ASSERT_TRUE(Database::open(copy, Database::Access::Write)->execute(sql));
    m_journal = path("copy.db");
}

QString IncidentTest::write(const QString& name, const std::string& bytes) const
{
    QDir().mkpath(QFileInfo(path(name)).path());
    QFile file(path(name));
    EXPECT_TRUE(file.open(QIODevice::WriteOnly));
    file.write(QByteArray::fromStdString(bytes));
    return path(name);
}

IncidentRequest IncidentTest::completed(IncidentRequest request) const
{
    request.journal = m_journal;
    request.config = config;
    request.output = request.output.isEmpty() ? path("incident.jsonl") : request.output;
    return request;
}

IncidentFile IncidentTest::exported(const IncidentRequest& request) const
{
    if (const std::string why = refusal(request); !why.empty()) {
        throw std::runtime_error(why);
    }
    return IncidentFile(completed(request).output);
}

std::string IncidentTest::refusal(const IncidentRequest& request) const
{
    const auto done = exportIncident(completed(request));
    return done ? "" : done.error().message;
}

} // namespace watchdeck
