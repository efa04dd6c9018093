// How a CentreFeed learns its duty, and changes it.

#include "app/station/centre/centre_feed.h"

#include "app/station/centre/centre_faults.h"
#include "app/station/centre/late_mob.h"
#include "app/station/centre/seat.h"
#include "core/base/language.h"
#include "core/watch/incident.h"
#include "core/watch/logbook/carry_over.h"

namespace watchdeck {

using Duty = SeatState::Duty;

CentreFeed::CentreFeed(Config config, const Watch& watch)
    : m_config(std::move(config))
    , m_url(m_config.journal.toStdString())
    , m_watch(watch)
    , m_own(m_config.watch)
    , m_spokesman(
          m_url,
          [this](const Command& command, const std::string& reason) {
              if (command.name == CarryOver::kName) {
                  const std::string title(command.arguments["title"].string().value_or(""));
                  report(alertNotPassedOn(title, reason));
              } else if (command.name == LateMob::kName) {
                  m_own.keepMarks();
                  report(alertNotPassedOn("MOB", reason));
              }
          },
          this)
{
}

CentreFeed::~CentreFeed()
{
    if (m_file) {
        m_file->write(now(), allUnsaved());
    }
}

void CentreFeed::attach(Seat& seat)
{
    connect(this, &CentreFeed::stateChanged, &seat, &Seat::setState);
    connect(this, &CentreFeed::signInAnswered, &seat, &Seat::answerSignIn);
    connect(&seat, &Seat::signInRequired, this, [this] { m_spokesman.requireSignIn(); });
    connect(&seat, &Seat::signOutAsked, this, [this] {
        m_spokesman.signOut();
        announce();
    });
    connect(&seat, &Seat::signInAsked, this, [this](const QString& user, const QString& password) {
        m_spokesman.signIn(
            {user.toStdString(), password.toStdString()}, [this](const Result<void>& result) {
                announce();
                emit signInAnswered(result ? "" : QString::fromStdString(result.error().message));
            });
    });
}

void CentreFeed::start()
{
    m_gapEnds.setRemainingTime(kLongestGap);
    readUnsaved();
    m_line = std::make_unique<CentreLine>(m_url, m_config.watch, lineEvents());
}

CentreLine::Events CentreFeed::lineEvents()
{
    // Each comes on the line's thread, and is carried over to ours.
    const auto here = [this](const auto& handler) {
        return [this, handler](const auto&... arguments) {
            const auto run = [=, this] {
                handler(arguments...);
                emit waiting();
            };
            QMetaObject::invokeMethod(this, run, Qt::QueuedConnection);
        };
    };
    return {
        .joined = here([this](const postgres::Member& member) { m_spokesman.setComputer(member); }),
        .loaded = here([this](const CentreLine::Entry& state) {
            m_trouble.clear();
            m_gapEnds.setRemainingTime(kLongestGap);
            m_own.report(now(), ended(deskCutOff({}, {})));
            m_steps.push_back({Step::Kind::Load, state});
        }),
        .followed = here([this](const std::vector<CentreLine::Entry>& entries) {
            for (const CentreLine::Entry& entry : entries) {
                m_steps.push_back({Step::Kind::Follow, entry});
            }
        }),
        .damaged =
            here([this](const std::string& why) { report(sharedJournalDamaged(m_url, why)); }),
        .saw = here([this](const std::string& leader) { see(leader); }),
        .lost = here([this](const std::string& reason) { lose(reason); }),
        .won = here([this](postgres::Term term, std::int64_t lastSeq, const std::string& from) {
            queueLead({Step::Kind::Lead, {lastSeq}, term, from});
        }),
        .regained = here([this] {
            m_trouble.clear();
            // Only a write shows whether the journal still ends where it did.
            m_reports.push_back(makeCommand(Note{say("The database answers again")}));
        }),
        .given = here([this](const std::vector<CentreLine::Given>& commands) {
            m_given.insert(m_given.end(), commands.begin(), commands.end());
        }),
    };
}

void CentreFeed::see(const std::string& leader)
{
    m_leader = leader;
    if (!leader.empty()) {
        m_gapEnds.setRemainingTime(kLongestGap);
        m_own.report(now(), ended(nobodyLeads()));
        if (std::ranges::count(m_spokesman.uncarried(), LateMob::kName, &Command::name) == 0) {
            m_own.closeMarks(now());
        }
    }
    // A station that is about to lead is ready only when its links are.
    if (!mayLead() || !leader.empty()) {
        signalReady();
    }
}

void CentreFeed::lose(const std::string& reason)
{
    m_leader.clear();
    if (std::exchange(m_trouble, reason) != reason && !m_live && !m_isLeadQueued) {
        m_own.report(now(), deskCutOff(m_url, reason));
    }
    signalReady();
}

void CentreFeed::signalReady()
{
    if (!std::exchange(m_isReady, true)) {
        emit ready();
    }
}

bool CentreFeed::mayLead() const
{
    const auto& login = m_spokesman.computer();
    return login ? login->role == postgres::Role::Station : !m_config.links.isEmpty();
}

void CentreFeed::tend(bool isSaving)
{
    m_isSaving = isSaving;
    m_line->vouch(isSaving);
    keepUnsaved();
    if (const bool hasLease = m_line->hasLease();
        std::exchange(m_hadLease, hasLease) != hasLease && hasLease && m_live) {
        m_live->resumeSending();
    }
    if (!m_live && !m_isLeadQueued && m_gapEnds.hasExpired()) {
        m_gapEnds.setRemainingTime(kLongestGap);
        signalReady();
        if (m_trouble.empty()) {
            m_own.report(now(), nobodyLeads());
        } else if (mayLead() && !m_config.links.isEmpty()) {
            // The leader may have gone with the database, and then nobody else listens.
            queueLead({Step::Kind::Lead, {m_through}});
        }
    }
    announce();
}

void CentreFeed::queueLead(Step step)
{
    m_isLeadQueued = true;
    m_steps.push_back(std::move(step));
}

bool CentreFeed::mustStepDown() const
{
    return m_live && !m_steps.empty() && m_steps.front().kind == Step::Kind::Load;
}

std::optional<CentreFeed::Turn> CentreFeed::takeTurn()
{
    if (m_steps.empty() || m_steps.front().kind == Step::Kind::Follow) {
        return std::nullopt;
    }
    Step step = std::move(m_steps.front());
    m_steps.pop_front();
    Turn turn = step.kind == Step::Kind::Lead ? lead(step) : follow(std::move(step));
    m_through = turn.lastSeq;
    return turn;
}

CentreFeed::Turn CentreFeed::lead(const Step& step)
{
    m_isLeadQueued = false;
    Turn turn{step.entry.seq, m_own.withdraw(now()),
              std::make_unique<PostgresStore>(m_url, step.term, step.entry.seq),
              openingOf(m_config, m_watch.now()), step.term == 0};
    for (const auto& [key, fault] : m_faults) {
        turn.opening.push_back(makeCommand(fault));
    }
    if (!step.from.empty() && step.from != m_spokesman.computer()->name) {
        // The alert of an earlier takeover is ended first, or this one would only update it.
        const Fault fault = tookOver(m_spokesman.computer()->name, step.from);
        turn.opening.push_back(makeCommand(ended(fault)));
        turn.opening.push_back(makeCommand(fault));
    }
    for (Command& alarm : m_spokesman.takeAlarms()) {
        const auto press = LateMob::of(alarm);
        turn.opening.push_back(press ? press->toldTo(m_watch.alerts()) : std::move(alarm));
    }
    m_live = std::make_unique<LiveFeed>(m_config, SteadyUtc(m_watch.now()), m_watch.post());
    m_live->sendOnlyWhile([this] { return m_line->hasLease(); });
    connect(m_live.get(), &Feed::waiting, this, &Feed::waiting);
    connect(m_live.get(), &Feed::ready, this, &CentreFeed::signalReady);
    connect(m_live.get(), &Feed::linksChanged, this, &Feed::linksChanged);
    return turn;
}

CentreFeed::Turn CentreFeed::follow(Step step)
{
    if (m_live) {
        // A journal that is shorter than it was has lost what this station took to be saved.
        m_spokesman.carry(std::exchange(m_unsaved, {}).carry(m_watch, step.entry.seq < m_through));
        m_isFileStale = true;
        m_live.reset();
        m_given.clear();
        m_obeyed.clear();
        for (const auto& [key, fault] : m_faults) {
            m_own.report(now(), fault);
        }
        emit linksChanged({});
    }
    Turn turn{step.entry.seq, std::move(step.entry.facts)};
    std::ranges::move(m_own.state(), std::back_inserter(turn.state));
    return turn;
}

void CentreFeed::openLinks()
{
    m_live->start();
}

std::optional<std::string> CentreFeed::whyAlone() const
{
    if (!m_live || m_line->hasLease()) {
        return std::nullopt;
    }
    return m_trouble.empty() ? say("the database does not answer") : m_trouble;
}

Duty CentreFeed::duty() const
{
    if (m_live) {
        return m_line->hasLease() ? Duty::Leading : Duty::Alone;
    }
    if (!m_trouble.empty()) {
        return Duty::CutOff;
    }
    if (!m_isReady) {
        return Duty::Joining;
    }
    return mayLead() ? Duty::Standby : Duty::Following;
}

void CentreFeed::announce()
{
    SeatState state{.duty = duty(), .isSignedIn = m_spokesman.isSignedIn()};
    if (state.duty == Duty::Leading) {
        state.leader = m_spokesman.computer()->name;
    } else if (state.duty == Duty::Following || state.duty == Duty::Standby) {
        state.leader = m_leader;
    }
    if (const auto actor = m_spokesman.actor()) {
        state.user = actor->name;
        state.role = enumName(actor->role);
    }
    if (std::exchange(m_state, state) != state) {
        emit stateChanged(state);
    }
}

} // namespace watchdeck
