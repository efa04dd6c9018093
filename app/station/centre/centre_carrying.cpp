// What a CentreFeed holds for the centre until a leader has saved it.

#include "app/station/centre/centre_faults.h"
#include "app/station/centre/centre_feed.h"
#include "app/station/centre/late_mob.h"
#include "core/watch/incident.h"

namespace watchdeck {

namespace {

constexpr Duration kKeepAtMostEvery = 200ms;

} // namespace

void CentreFeed::readUnsaved()
{
    m_file = std::make_unique<UnsavedFile>(m_config.path, [this](const std::string& reason) {
        const auto tell = [this, reason] {
            const Fault fault = unsavedUnwritable(m_file->path(), reason);
            std::ignore = routeReport(makeCommand(reason.empty() ? ended(fault) : fault));
        };
        QMetaObject::invokeMethod(this, tell, Qt::QueuedConnection);
    });
    auto [commands, isWhole] = m_file->read();
    for (const Command& command : commands) {
        if (const auto press = LateMob::of(command)) {
            std::ignore =
                m_own.mark(now(), makeCommand(MarkMob{press->position}), press->pressedAt);
        }
    }
    m_spokesman.carry(commands);
    if (!isWhole) {
        // It must outlast the turn by which this station may begin to lead.
        const Fault fault = unsavedDamaged(m_file->path());
        m_own.report(now(), fault);
        m_reports.push_back(makeCommand(fault));
    }
}

std::vector<Command> CentreFeed::allUnsaved() const
{
    std::vector<Command> all(m_spokesman.uncarried().begin(), m_spokesman.uncarried().end());
    std::ranges::move(m_unsaved.carry(m_watch, false), std::back_inserter(all));
    return all;
}

void CentreFeed::keepUnsaved()
{
    const std::size_t uncarried = m_spokesman.uncarried().size();
    // While the database answers, a fact is saved there sooner than it could be here.
    const bool isWanted = m_file->holdsAny() || m_file->isFailing() || uncarried > 0 ||
                          (m_live && (!m_isSaving || !m_line->hasLease() || !m_trouble.empty()));
    const bool isStale = m_isFileStale || uncarried != m_uncarriedInFile || m_file->isFailing();
    if (isWanted && isStale && m_nextKeeping.hasExpired()) {
        m_isFileStale = false;
        m_uncarriedInFile = uncarried;
        m_nextKeeping.setRemainingTime(kKeepAtMostEvery);
        m_file->write(now(), allUnsaved());
    }
}

void CentreFeed::routeMob(const Command& command, const Reply& reply)
{
    const Time pressedAt = now();
    // One that passed a press that still waits could not be told from it.
    if (!m_trouble.empty() || m_leader.empty() || m_own.waitingMarks() > 0) {
        reply(markLate(command, pressedAt, false));
    } else {
        m_spokesman.giveAlarm(command, reply, [this, command, pressedAt, reply] {
            reply(markLate(command, pressedAt, true));
        });
    }
}

Result<void> CentreFeed::placeLate(const Command& command, Time pressedAt)
{
    return fromJson<PlaceAlert>(command.arguments).and_then([&](const PlaceAlert& place) {
        return m_own.mark(now(), makeCommand(MarkMob{place.position}), pressedAt).map([&] {
            m_spokesman.carry({makeCommand(LateMob{place.position, pressedAt, true})});
            m_isFileStale = true;
            emit waiting();
        });
    });
}

Result<void> CentreFeed::markLate(const Command& command, Time pressedAt, bool isUnconfirmed)
{
    const LateMob press{fromJson<MarkMob>(command.arguments).value_or(MarkMob{}).position,
                        pressedAt, isUnconfirmed};
    Result<void> outcome;
    if (m_live) {
        m_reports.push_back(press.toldTo(m_watch.alerts()));
    } else {
        const std::size_t before = m_own.waitingMarks();
        outcome = m_own.mark(now(), command, pressedAt);
        // Presses that were far apart may be found to be unconfirmed at one moment.
        if (m_own.waitingMarks() > before || isUnconfirmed) {
            m_spokesman.carry({makeCommand(press)});
            m_isFileStale = true;
        }
    }
    emit waiting();
    return outcome;
}

} // namespace watchdeck
