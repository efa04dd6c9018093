#include "app/station/station.h"

#include "app/station/centre/centre_feed.h"
#include "app/station/centre/seat.h"
#include "app/station/feeds/live_feed.h"
#include "app/station/journal/journal_faults.h"
#include "app/station/journal/postgres_url.h"
#include "app/station/journal/sqlite_store.h"
#include "app/station/station_loop.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/incident.h"

#include <QCoreApplication>

namespace watchdeck {

namespace {

constexpr Duration kLongerThanAnyRun = 366 * 24h;

Result<void> applyLines(Watch& watch, std::string_view lines)
{
    Result<void> outcome;
    for (const std::string_view line : split(lines, '\n')) {
        if (line.empty()) {
            continue;
        }
        if (const auto fact = watch.parseFact(line)) {
            watch.apply(*fact);
        } else {
            outcome = fail(fact.error());
        }
    }
    return outcome;
}

/// What was rescued is on disk again before it is shown. A failure comes to light at the next
/// write.
void saveRescued(const Watch& watch, JournalStore& store)
{
    SnapshotPart whole{.count = 1};
    for (const Fact& fact : watch.snapshot()) {
        fact.appendJson(whole.lines);
        whole.lines += '\n';
    }
    std::ignore = store.save(whole);
}

/// A watch with what its journal holds. If it cannot be written, the first write will say so.
Result<StationParts> restore(const Settings& settings, const QString& journal)
{
    StationParts parts{.watch = std::make_unique<Watch>(settings),
                       .journalPath = journal.toStdString()};
    parts.store = std::make_unique<SqliteStore>(parts.journalPath);
    const auto restored = parts.store->restore(
        [&](std::string_view lines) { return applyLines(*parts.watch, lines); });
    if (restored) {
        return parts;
    }
    const StoreError& error = restored.error();
    if (error.kind == StoreError::Kind::Refused) {
        return fail("the journal {} cannot be used: {}", parts.journalPath, error.message);
    }
    if (error.kind == StoreError::Kind::Damaged) {
        if (const auto keptAs = parts.store->setAside()) {
            saveRescued(*parts.watch, *parts.store);
            Fault fault = journalDamaged(parts.journalPath, error.message, *keptAs);
            fault.text +=
                parts.watch->now() == Time()
                    ? say(" That is NOTHING: every alert and fence that it held is lost.")
                    : say(" Open alerts recovered: {}.", parts.watch->alerts().open().size());
            parts.opening.push_back(makeCommand(fault));
        }
    }
    return parts;
}

} // namespace

Result<std::unique_ptr<Station>> Station::live(const Config& config)
{
    if (isDatabaseUrl(config.journal.toStdString())) {
        // It starts empty, and the state comes as an update once the database has answered.
        auto watch = std::make_unique<Watch>(config.watch);
        auto feed = std::make_unique<CentreFeed>(config, *watch);
        CentreFeed& centre = *feed;
        std::unique_ptr<Station> station(
            new Station({.watch = std::move(watch),
                         .feed = std::move(feed),
                         .journalPath = config.journal.toStdString(),
                         .keepPositions = config.keepPositions,
                         .lists = {config.fleet, config.coastStations}}));
        centre.attach(*new Seat(station.get()));
        return station;
    }
    auto scratch = config.journal.isEmpty() ? std::make_unique<ScratchJournal>() : nullptr;
    auto parts = restore(config.watch, scratch ? scratch->next() : config.journal);
    if (!parts) {
        return fail(parts.error());
    }
    parts->scratch = std::move(scratch);
    const std::vector<Command> opening = openingOf(config, parts->watch->now());
    parts->opening.insert(parts->opening.begin(), opening.begin(), opening.end());
    parts->lists = {config.fleet, config.coastStations};
    parts->keepPositions = config.keepPositions;
    parts->feed =
        std::make_unique<LiveFeed>(config, SteadyUtc(parts->watch->now()), parts->watch->post());
    return std::unique_ptr<Station>(new Station(std::move(*parts)));
}

std::unique_ptr<Station> Station::playing(const Config& config, std::unique_ptr<Feed> feed,
                                          Keeps keeps)
{
    auto scratch = std::make_unique<ScratchJournal>();
    // Nobody else knows this journal, so it cannot be refused.
    StationParts parts = std::move(restore(config.watch, scratch->next()).value());
    parts.scratch = std::move(scratch);
    parts.lists = {config.fleet, config.coastStations};
    if (keeps == Keeps::Everything) {
        parts.keepPositions = kLongerThanAnyRun;
    }
    parts.feed = std::move(feed);
    parts.watch->advanceTo(parts.feed->now());
    return std::unique_ptr<Station>(new Station(std::move(parts)));
}

Station::Station(StationParts parts)
    : m_journalPath(QString::fromStdString(parts.journalPath))
    , m_restored(parts.watch->snapshot())
    , m_restoredThrough(parts.store ? parts.store->lastSeq() : 0)
    , m_loop(std::make_unique<StationLoop>(std::move(parts)))
{
    m_thread.setObjectName("station");
    m_loop->moveToThread(&m_thread);
    connect(&m_loop->feed(), &Feed::ready, this, &Station::ready);
    connect(&m_loop->feed(), &Feed::linksChanged, this, &Station::linksChanged);
    connect(m_loop.get(), &StationLoop::updated, this, [this](const Update& update) {
        if (update.fresh) {
            m_journalPath = QString::fromStdString(update.journal);
        }
        emit updated(update);
        m_loop->taken(update.size());
    });
}

Station::~Station()
{
    disconnect();
    stop();
}

void Station::start()
{
    post([this] { m_loop->start(); });
    m_thread.start();
}

void Station::stop()
{
    if (m_thread.isRunning()) {
        QMetaObject::invokeMethod(m_loop.get(), &StationLoop::stop, Qt::BlockingQueuedConnection);
        m_thread.quit();
        m_thread.wait();
        QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
    }
}

void Station::post(std::function<void()> work)
{
    QMetaObject::invokeMethod(m_loop.get(), std::move(work), Qt::QueuedConnection);
}

void Station::submit(Command command, Reply reply)
{
    post([this, command = std::move(command), reply = std::move(reply)] {
        m_loop->give(command, Issuer::Officer, [this, reply](const Result<void>& result) {
            if (reply) {
                QMetaObject::invokeMethod(this, [=] { reply(result); }, Qt::QueuedConnection);
            }
        });
    });
}

void Station::report(Command command)
{
    post([this, command = std::move(command)] {
        m_loop->give(command, Issuer::Station, [](const Result<void>&) {});
    });
}

void Station::setLinks(const QList<LinkConfig>& links)
{
    post([this, links] { m_loop->feed().setLinks(links); });
}

void Station::setSpeed(double speed)
{
    post([this, speed] { m_loop->feed().setSpeed(speed); });
}

void Station::seek(Time time)
{
    m_sought = time;
    post([this, time, number = ++m_seeks] {
        if (number != m_seeks) {
            return;
        }
        m_loop->seek(time);
        const auto answered = [this, number] {
            m_sought = number == m_seeks ? std::nullopt : m_sought;
        };
        QMetaObject::invokeMethod(this, answered, Qt::QueuedConnection);
    });
}

} // namespace watchdeck
