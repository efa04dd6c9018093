// What passes through a CentreFeed: facts, inputs, commands and their answers.

#include "app/station/centre/centre_faults.h"
#include "app/station/centre/centre_feed.h"
#include "app/station/centre/late_mob.h"
#include "app/station/operator.h"
#include "core/base/language.h"
#include "core/watch/incident.h"
#include "core/watch/logbook/carry_over.h"
#include "core/watch/mob/man_overboard.h"
#include "core/watch/outputs/written.h"

#include <algorithm>

namespace watchdeck {

void CentreFeed::stop()
{
    if (m_live) {
        m_live->stop();
    }
}

Time CentreFeed::now() const
{
    return m_live ? m_live->now() : SteadyUtc::systemSources().wall();
}

Duration CentreFeed::waitFor(Time deadline) const
{
    if (!m_steps.empty()) {
        return 0s;
    }
    return m_live ? m_live->waitFor(deadline) : Duration::max();
}

std::vector<Input> CentreFeed::take(std::size_t most)
{
    std::vector<Input> inputs = m_live->take(most);
    for (Command& command : std::exchange(m_reports, {})) {
        inputs.push_back({now(), std::move(command)});
    }
    return inputs;
}

std::vector<Fact> CentreFeed::takeFacts(std::size_t most)
{
    std::vector<Fact> facts;
    for (; facts.size() < most && !m_steps.empty() && m_steps.front().kind == Step::Kind::Follow;
         m_steps.pop_front()) {
        CentreLine::Entry& entry = m_steps.front().entry;
        m_through = entry.seq;
        m_line->taken(entry.facts.size());
        std::ranges::move(entry.facts, std::back_inserter(facts));
    }
    std::ranges::move(m_own.take(now()), std::back_inserter(facts));
    return facts;
}

void CentreFeed::write(const Written& bytes)
{
    // A call that has reached this computer can be answered nowhere else.
    const auto link =
        std::ranges::find(m_config.links, QString::fromStdString(bytes.link), &LinkConfig::name);
    if (m_line->hasLease() || (link != m_config.links.end() && link->protocol == "ecall")) {
        m_live->write(bytes);
    } else {
        report(notSent(bytes.link));
    }
}

void CentreFeed::settle(const std::vector<std::uint64_t>& receipts, bool isStored)
{
    m_live->settle(receipts, isStored);
}

void CentreFeed::setLinks(const QList<LinkConfig>& links)
{
    m_config.links = links;
    if (m_live) {
        m_live->setLinks(links);
    }
}

void CentreFeed::report(const Fault& fault)
{
    if (m_live) {
        m_reports.push_back(makeCommand(fault));
    } else {
        m_own.report(now(), fault);
    }
    emit waiting();
}

std::optional<Command> CentreFeed::routeReport(Command command)
{
    if (command.name == Fault::kName) {
        fromJson<Fault>(command.arguments).map([this](const Fault& fault) {
            if (fault.ended) {
                m_faults.erase({fault.type, fault.subject});
            } else if (!fault.lasts) {
                m_faults[{fault.type, fault.subject}] = fault;
            }
            report(fault);
        });
    } else if (m_live) {
        return command;
    } else {
        m_spokesman.report(command, [this, name = command.name](const Result<void>& result) {
            if (!result && name != Note::kName) {
                report(beaconNotPassedOn(result.error().message));
            }
        });
    }
    return std::nullopt;
}

std::optional<Command> CentreFeed::route(Command command, Issuer issuer, const Reply& reply)
{
    if (issuer == Issuer::Station) {
        return routeReport(std::move(command));
    }
    const auto actor = m_spokesman.actor();
    command.operatorName = actor ? actor->name : operatorOf(m_config).toStdString();
    // Anyone may give the alarm, and at the leader it does not wait for the database.
    if (m_live && (!m_line->hasLease() || !m_trouble.empty() || command.name == MarkMob::kName)) {
        if (const auto allowed = m_spokesman.allow(command); !allowed) {
            reply(allowed);
            return std::nullopt;
        }
        return command;
    }
    if (command.name == MarkMob::kName) {
        routeMob(command, reply);
        return std::nullopt;
    }
    if (const auto pressedAt = m_own.pressOf(command);
        pressedAt && !m_live && command.name == PlaceAlert::kName) {
        reply(placeLate(command, *pressedAt));
        return std::nullopt;
    }
    const bool silencesAll = command.name == Silence::kName && command.arguments["alert"].isNull();
    if (!m_live && (silencesAll || OwnAlerts::isAboutOne(command))) {
        const auto obeyed = m_own.obey(now(), command);
        emit waiting();
        const auto sounding = m_watch.alerts().select(&Alert::isSounding);
        if (!silencesAll || (!sounding.empty() && sounding.back().id < 0)) {
            reply(obeyed);
            return std::nullopt;
        }
    }
    if (!m_trouble.empty()) {
        reply(fail("{}: this was NOT done, since the desk is cut off", command.name));
    } else {
        m_spokesman.passOn(command, reply);
    }
    return std::nullopt;
}

bool CentreFeed::obeyDesks(const std::function<Result<void>(const Command&, Issuer)>& obey)
{
    if (!m_live) {
        return false;
    }
    for (CentreLine::Given& given : std::exchange(m_given, {})) {
        // The database lets only a station give this one.
        const Issuer issuer = given.name == CarryOver::kName ? Issuer::Station : Issuer::Officer;
        const auto result = JsonValue::parse(given.body).and_then([&](const JsonValue& arguments) {
            const Command command{given.name, arguments, given.login};
            if (const auto press = LateMob::of(command)) {
                Command told = press->toldTo(m_watch.alerts());
                told.operatorName = given.login;
                return obey(told, Issuer::Station);
            }
            return obey(command, issuer);
        });
        if (result) {
            m_obeyed.emplace_back(given.id, 0);
        } else {
            m_line->answer(given.id, result.error().message);
        }
    }
    return !m_obeyed.empty() && m_obeyed.back().second == 0;
}

void CentreFeed::committed(Ticket ticket, const std::vector<Fact>& facts)
{
    m_unsaved.add(ticket, facts);
    for (auto& [id, awaited] : m_obeyed) {
        awaited = awaited == 0 ? ticket : awaited;
    }
    m_isFileStale = m_isFileStale || !std::ranges::all_of(facts, &Fact::isRoutine);
    keepUnsaved();
}

void CentreFeed::saved(Ticket ticket, std::int64_t lastSeq)
{
    m_through = lastSeq;
    m_unsaved.markSaved(ticket);
    m_isFileStale = true;
    std::erase_if(m_obeyed, [&](const auto& entry) {
        const bool isSaved = entry.second != 0 && entry.second <= ticket;
        if (isSaved) {
            m_line->answer(entry.first, {});
        }
        return isSaved;
    });
}

} // namespace watchdeck
