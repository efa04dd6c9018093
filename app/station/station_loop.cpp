#include "app/station/station_loop.h"

#include "app/station/centre/centre_feed.h"
#include "app/station/journal/journal_faults.h"
#include "core/base/language.h"
#include "core/watch/ecall/ecall_facts.h"
#include "core/watch/incident.h"
#include "core/watch/monitoring/units.h"
#include "core/watch/notify/notifier.h"
#include "core/watch/outgoing/post.h"
#include "core/watch/outputs/written.h"
#include "core/watch/tracks/tracks.h"

#include <QCoreApplication>

#include <algorithm>

namespace watchdeck {

namespace {

using Clock = Outbox::Clock;

/// About 2 ms of work: a command or a distress frame never waits behind more.
constexpr std::size_t kInputsPerTurn = 500;
constexpr Duration kHeartbeat = 250ms;
constexpr Duration kWaitForScreen = 5ms;
/// A slow disk marks facts as not saved at once, but must be this slow to be an alarm.
constexpr Duration kStallAlarm = 2s;
constexpr Duration kTendEvery = 1h;
constexpr Duration kTendAtMostEvery = 1min;

/// Writing a snapshot costs about as much as this many entries, so neither the snapshots nor the
/// reading at start-up can come to dominate.
std::size_t entriesPerSnapshot(const Watch& watch)
{
    return 20'000 + 25 * (watch.tracks().targets().size() + watch.units().all().size());
}

bool isAcknowledgement(const Outgoing& message)
{
    return message.kind == base_unit::Order::Kind::Acknowledge;
}

} // namespace

StationLoop::StationLoop(StationParts parts)
    : m_parts(std::move(parts))
    , m_watch(*m_parts.watch)
    , m_centre(qobject_cast<CentreFeed*>(m_parts.feed.get()))
    , m_outbox(m_parts.store ? m_parts.store->lastSeq() : 0)
    , m_isPlayed(m_parts.feed->playback().has_value())
{
    m_parts.feed->setParent(this);
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &StationLoop::pump);
    connect(m_parts.feed.get(), &Feed::waiting, this, [this] { m_timer.start(0); });
}

JournalWriter::Events StationLoop::journalEvents()
{
    // Each comes on the writer's thread, and is carried over to ours.
    const auto here = [this](const auto& handler) {
        return [this, handler, freshStarts = m_freshStarts](const auto&... arguments) {
            const auto run = [=, this] {
                if (freshStarts != m_freshStarts) {
                    return; // It is of a journal that has been given up.
                }
                handler(arguments...);
                if (m_writer) {
                    pump();
                }
            };
            QMetaObject::invokeMethod(this, run, Qt::QueuedConnection);
        };
    };
    const std::string& path = m_parts.journalPath;
    return {
        .saved = here([this](JournalWriter::Ticket ticket, std::int64_t lastSeq) {
            m_outbox.markSaved(ticket, lastSeq);
            m_promises.keep(ticket, feed());
            if (m_centre != nullptr) {
                m_centre->saved(ticket, lastSeq);
            }
            show(Clock::now());
        }),
        .failed = here([this, path](const std::string& reason) {
            m_failing = true;
            report(makeCommand(journalUnwritable(path, reason)));
        }),
        .replaced = here([this, path](const std::string& reason, const std::string& keptAs) {
            report(makeCommand(journalDamaged(path, reason, keptAs)));
        }),
        .needsSnapshot = here([this] {
            if (m_writer) {
                takeSnapshot();
            }
        }),
        .recovered = here([this] {
            m_failing = m_stalled = false;
            report(makeCommand(journalWritable()));
        }),
        .expired = here([this](Time before, std::int64_t records, bool personal) {
            report(makeCommand(Expired{before, records, personal}));
            if (personal && m_writer) {
                takeSnapshot(); // It pushes out the older one, which still holds that data.
            }
        }),
        .lost = here(
            [this](JournalWriter::Ticket ticket) { m_promises.breakReceipts(ticket, feed()); }),
    };
}

void StationLoop::start()
{
    if (m_centre != nullptr) {
        feed().start();
    } else {
        m_writer = std::make_unique<JournalWriter>(std::move(m_parts.store), journalEvents());
        startAfresh();
        beginDeciding([this] { feed().start(); });
    }
    pump();
}

void StationLoop::beginDeciding(const std::function<void()>& openLinks)
{
    const std::vector<Outgoing> restored =
        m_isPlayed ? std::vector<Outgoing>() : m_watch.post().queued();
    for (const Command& command : m_parts.opening) {
        report(command);
    }
    m_parts.lists.giveTo([this](const Command& command) {
        return tell(std::max(feed().now(), m_watch.now()), command);
    });
    openLinks();
    for (const Outgoing& message : restored) {
        feed().send(message);
    }
}

void StationLoop::drain()
{
    feed().stop();
    while (handleDueInputs()) {
        commit();
    }
    commit();
}

void StationLoop::stop()
{
    if (m_writer && !m_isPlayed) {
        // What has been blanked must be logged while there is still a writer to save that.
        m_writer->endExpiry();
        QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
    }
    if (m_parts.keepPositions && !m_isPlayed && m_writer) {
        drain();
        report(makeCommand(Stop{}));
        takeSnapshot();
    }
    m_writer.reset();
    // The writer's last word is still in our queue, and says whether the end was saved.
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
    show(Clock::time_point::max());
    m_timer.stop();
    m_parts.feed.reset();
}

void StationLoop::give(const Command& command, Issuer issuer,
                       const std::function<void(const Result<void>&)>& reply)
{
    if (const auto own = m_centre != nullptr ? m_centre->route(command, issuer, reply) : command) {
        reply(submit(*own, issuer));
    }
}

Result<void> StationLoop::submit(const Command& command, Issuer issuer)
{
    // Taking the due inputs first brings the feed's clock up to this moment.
    std::ignore = handleDueInputs();
    auto result = tellAs(issuer, command);
    pump();
    return result;
}

Result<void> StationLoop::tellAs(Issuer issuer, const Command& command)
{
    if (issuer == Issuer::Officer && m_watch.isStationCommand(command.name)) {
        return fail("only the station itself gives the command \"{}\"", command.name);
    }
    return tell(feed().now(), command);
}

Result<void> StationLoop::tell(Time time, const Command& command)
{
    return feed().admit(command).and_then([&] {
        Input input{time, command};
        feed().told(input);
        return handle(std::move(input));
    });
}

void StationLoop::seek(Time time)
{
    feed().seek(time);
    startAfresh();
    pump();
    show(Clock::now());
}

bool StationLoop::isScreenBehind() const
{
    return m_isPlayed && m_untaken > kMaxUntakenPlayed;
}

void StationLoop::report(const Command& command)
{
    if (const auto obeyed = tell(std::max(feed().now(), m_watch.now()), command); !obeyed) {
        qWarning("%s", obeyed.error().message.c_str());
    }
}

void StationLoop::pump()
{
    if (m_centre != nullptr) {
        m_centre->tend(!m_failing && !m_stalled);
        takeTurns();
        obeyDesks();
    }
    const bool isHeld = isScreenBehind();
    const bool hasMore = !isHeld && handleDueInputs();
    if (!feed().givesFacts()) {
        m_watch.advanceTo(feed().now());
    }
    if (collectFacts()) {
        m_batch.inputs.push_back({{m_watch.now(), makeCommand(Tick{})}, false});
    }
    if (m_writer) {
        tendJournal();
    }
    commit();

    const auto now = Clock::now();
    if (now >= m_outbox.dueAt().value_or(m_shownAt + kHeartbeat) || now >= m_shownAt + kHeartbeat) {
        show(now);
    }
    if (hasMore || isHeld) {
        m_timer.start(isHeld ? kWaitForScreen : 0ms);
    } else {
        sleep();
    }
}

bool StationLoop::handleDueInputs()
{
    startAfresh();
    if (feed().givesFacts()) {
        std::vector<Fact> facts = feed().takeFacts(kInputsPerTurn);
        for (Fact& fact : facts) {
            m_watch.apply(fact);
            keep(std::move(fact));
        }
        return facts.size() >= kInputsPerTurn;
    }
    std::vector<Input> inputs = feed().take(kInputsPerTurn);
    for (Input& input : inputs) {
        if (const auto handled = handle(std::move(input)); !handled) {
            feed().reject(m_batch.inputs.back().input, handled.error());
        }
    }
    return inputs.size() >= kInputsPerTurn;
}

Result<void> StationLoop::handle(Input input)
{
    auto result = m_watch.handle(input);
    const bool isKept = collectFacts() || std::holds_alternative<Command>(input.content);
    if (const auto* frame = std::get_if<Frame>(&input.content); frame && frame->receipt != 0) {
        m_promises.addReceipt(frame->receipt);
        m_batchIsUrgent = true;
    }
    m_batch.inputs.push_back({std::move(input), !isKept});
    return result;
}

bool StationLoop::collectFacts()
{
    bool anyLogged = false;
    for (Fact& fact : m_watch.takeFacts()) {
        anyLogged = anyLogged || !fact.isRoutine();
        if (const auto* sent = fact.as<Sent>()) {
            dispatch(sent->message);
        } else if (const auto* written = fact.as<Written>()) {
            feed().write(*written); // Stopping an engine does not wait for the disk.
        } else if (const auto* ordered = fact.as<ecall::Ordered>()) {
            feed().write({ordered->link, ordered->peer, toJson(ordered->order) + '\n'});
        } else if (const auto* news = fact.as<NotificationChanged>();
                   news != nullptr && news->notification.stage == Notification::Stage::Sending) {
            feed().notify(news->notification);
        } else if (fact.as<ecall::Forgotten>() != nullptr) {
            m_nextTending = std::min(m_nextTending, m_tendedAt + kTendAtMostEvery);
        } else if (const auto* step = fact.as<ClockStepped>()) {
            m_tendedAtUtc += step->by; // A clock that is set wrong must not hasten expiry.
        }
        feed().decided(fact);
        keep(std::move(fact));
    }
    return anyLogged;
}

void StationLoop::keep(Fact fact)
{
    if (!fact.isRoutine()) {
        m_batchIsUrgent = true;
        if (m_isPlayed) {
            m_marks.note(fact, fact.time - feed().playback().value_or(Playback{}).clockOffset);
        }
    }
    m_batch.facts.push_back(std::move(fact));
}

void StationLoop::dispatch(const Outgoing& message)
{
    // A simulation's clock does not wait for the disk. On watch, what is not an acknowledgement
    // leaves when its fact is shown: once saved, or after the outbox's patience.
    if (m_isPlayed) {
        feed().send(message);
    } else if (isAcknowledgement(message)) {
        m_promises.addAcknowledgement(message);
    }
}

void StationLoop::commit()
{
    if (m_batch.size() == 0) {
        return;
    }
    JournalBatch batch = std::exchange(m_batch, {});
    const bool urgent = std::exchange(m_batchIsUrgent, false);
    if (!m_writer) {
        // What is followed has been saved by the leader, and waits for nothing.
        m_outbox.markSaved(0, m_centre->through());
        m_outbox.add(std::move(batch.facts),
                     urgent ? std::optional<Outbox::Ticket>(0) : std::nullopt, Clock::now());
        return;
    }
    std::vector<Fact> facts = batch.facts;
    if (!m_parts.keepPositions) {
        batch.inputs.clear();
        std::erase_if(batch.facts, [](const Fact& fact) { return fact.isRoutine(); });
    }
    m_sinceSnapshot += batch.size();
    const auto ticket = m_writer->write(std::move(batch), urgent);
    m_promises.seal(ticket, feed());
    if (m_centre != nullptr) {
        m_centre->committed(ticket, facts);
    }
    m_outbox.add(std::move(facts), urgent ? std::optional(ticket) : std::nullopt, Clock::now());
}

void StationLoop::tendJournal()
{
    const auto now = Clock::now();
    const auto unsavedSince = m_outbox.unsavedSince();
    const auto whyAlone = m_centre != nullptr ? m_centre->whyAlone() : std::nullopt;
    const bool stalled = whyAlone || (unsavedSince && now - *unsavedSince >= kStallAlarm);
    if (!m_failing && stalled != m_stalled && (stalled || !unsavedSince)) {
        m_stalled = stalled;
        report(makeCommand(
            stalled ? journalUnwritable(m_parts.journalPath,
                                        whyAlone.value_or(m_centre != nullptr
                                                              ? say("it does not answer")
                                                              : say("the disk does not answer")))
                    : journalWritable()));
    }
    if (!m_parts.keepPositions) {
        return;
    }
    // The watch's clock also runs on while the computer sleeps.
    const bool isTime =
        now >= m_nextTending || (!m_isPlayed && m_watch.now() >= m_tendedAtUtc + kTendEvery);
    if (m_sinceSnapshot >= entriesPerSnapshot(m_watch) ||
        (isTime && m_sinceSnapshot + m_batch.size() > 0)) {
        takeSnapshot();
    }
    if (isTime) {
        m_nextTending = now + kTendEvery;
        m_tendedAt = now;
        m_tendedAtUtc = m_watch.now();
        m_writer->expire(m_watch.now() - *m_parts.keepPositions,
                         m_watch.now() - m_watch.settings().ecall.keep);
    }
}

void StationLoop::takeSnapshot()
{
    commit();
    m_writer->snapshot(m_watch.snapshot());
    m_sinceSnapshot = 0;
}

void StationLoop::show(Clock::time_point now)
{
    Update update = m_outbox.take(now);
    if (!m_isPlayed && m_untaken > kMaxUntakenFacts) {
        std::erase_if(update.facts, [](const Fact& fact) { return fact.as<PositionReported>(); });
    }
    update.now = feed().givesFacts() ? feed().now() : m_watch.now();
    update.playback = feed().playback();
    if (update.playback) {
        update.playback->marks = update.playback->marks ? update.playback->marks : m_marks.shared();
        update.playback->lastAction = m_marks.lastAction();
        // The screen is not at the end until it has been given all that came before.
        update.playback->finished = update.playback->finished && !m_outbox.dueAt();
    }
    if (m_unshownStart) {
        update.now = m_unshownStart->time;
        update.fresh = std::exchange(m_unshownStart, nullptr);
        update.journal = m_parts.journalPath;
    }
    for (const Fact& fact : update.facts) {
        const auto* sent = fact.as<Sent>();
        if (sent != nullptr && !update.playback && !feed().givesFacts() &&
            !isAcknowledgement(sent->message)) {
            feed().send(sent->message);
        }
    }
    m_untaken += update.size();
    m_shownAt = std::min(now, Clock::now());
    emit updated(update);
}

void StationLoop::sleep()
{
    const auto wakeAt =
        std::min(m_shownAt + kHeartbeat, m_outbox.dueAt().value_or(Clock::time_point::max()));
    const Duration wait =
        std::min(std::chrono::ceil<Duration>(wakeAt - Clock::now()),
                 feed().waitFor(m_watch.nextDeadline().value_or(m_watch.now() + 24h)));
    m_timer.start(std::max<Duration>(wait, 0ms));
}

} // namespace watchdeck
