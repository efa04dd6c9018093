#include "app/station/dispatcher.h"

#include "app/station/links/plugin_registry.h"
#include "core/base/text.h"

#include "core/base/language.h"
#include "core/watch/fleet/vessel.h"
#include <algorithm>

namespace watchdeck {
namespace {

/// Empty if the bearer has no way to the unit.
std::string addressOn(const plugin::Bearer& bearer, const Outgoing& message)
{
    if (message.isForShore()) {
        // A satellite modem of the vessel's own reaches the shore and nothing else.
        return bearer.addressing == plugin::Bearer::Addressing::Phone ? message.smsNumber
                                                                      : bearer.only.toStdString();
    }
    const bool isPhone = message.to.starts_with('+');
    const bool isTerminal = isInmarsatAddress(message.to);
    std::string address = isPhone || isTerminal ? "" : message.to;
    if (bearer.addressing == plugin::Bearer::Addressing::Phone) {
        address = isPhone ? message.to : message.smsNumber;
    } else if (bearer.addressing == plugin::Bearer::Addressing::Inmarsat) {
        address = isTerminal ? message.to : message.terminal;
    }
    return bearer.only.isEmpty() || bearer.only.toStdString() == address ? address : "";
}

} // namespace

Dispatcher::Dispatcher(Hooks hooks)
    : m_hooks(std::move(hooks))
{
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout([this] {
        wake(Clock::now());
        pump();
    });
}

void Dispatcher::setLinks(const QList<LinkConfig>& links)
{
    std::vector<Lane> before = std::exchange(m_lanes, {});
    for (const LinkConfig& link : links) {
        const auto bearer = PluginRegistry::instance().bearerOf(link);
        if (!link.enabled || !bearer || bearer->capacity <= 0) {
            continue;
        }
        const auto known = std::ranges::find(before, link.name.toStdString(), &Lane::name);
        Lane& lane =
            m_lanes.emplace_back(known == before.end() ? Lane{link.name.toStdString()} : *known);
        lane.bearer = *bearer;
        lane.waiting.clear();
    }
    std::ranges::stable_sort(m_lanes, {}, [](const Lane& lane) { return lane.bearer.cost; });
    for (const Lane& lane : before) {
        reroute(lane.waiting);
    }
    wake(Clock::time_point::max());
    pump();
}

void Dispatcher::setState(const QString& link, LinkState state, const QString& detail)
{
    Lane* lane = laneNamed(link.toStdString());
    if (!lane) {
        return;
    }
    lane->detail = detail.toStdString();
    const bool wasDown = std::exchange(lane->state, state) == LinkState::Down;
    if (state == LinkState::Down) {
        reroute(std::exchange(lane->waiting, {}));
    } else if (wasDown) {
        wake(Clock::time_point::max());
    }
    pump();
}

void Dispatcher::send(const Outgoing& message)
{
    const auto [job, isNew] = m_jobs.try_emplace(message.id);
    job->second.message = message;
    job->second.reported = message.detail;
    if (isNew) {
        route(message.id);
        pump();
    }
}

void Dispatcher::finish(const QString& link, MessageId id, plugin::Outcome outcome,
                        const QString& detail)
{
    const std::string name = link.toStdString();
    if (Lane* lane = laneNamed(name)) {
        std::erase_if(lane->sending, [&](const auto& entry) { return entry.second == id; });
    }
    const ReportDelivery report{id, Stage::Taken, name, detail.toStdString()};
    if (outcome == plugin::Outcome::Taken) {
        m_hooks.report(report);
        m_jobs.erase(id);
    } else {
        Job& job = m_jobs.at(id);
        (outcome == plugin::Outcome::Refused ? job.refused : job.tried).insert(name);
        job.last = report;
        route(id);
    }
    pump();
}

Dispatcher::Lane* Dispatcher::laneNamed(const std::string& name)
{
    const auto found = std::ranges::find(m_lanes, name, &Lane::name);
    return found == m_lanes.end() ? nullptr : &*found;
}

std::vector<Dispatcher::Lane*> Dispatcher::bearersOf(const Outgoing& message)
{
    const auto reaches = [&](const Lane* lane) {
        return lane != nullptr && !addressOn(lane->bearer, message).empty();
    };
    std::vector<Lane*> lanes;
    lanes.reserve(m_lanes.size() + message.bearers.size());
    for (const std::string& name : message.bearers) {
        lanes.push_back(laneNamed(name));
    }
    if (message.bearers.empty()) {
        std::ranges::transform(m_lanes, std::back_inserter(lanes),
                               [](Lane& lane) { return &lane; });
    }
    std::erase_if(lanes, std::not_fn(reaches));
    if (!lanes.empty()) {
        std::ranges::rotate(lanes, lanes.begin() + std::max(message.turn, 0) % std::ssize(lanes));
    }
    if (Lane* reply = laneNamed(message.replyLink); reaches(reply)) {
        std::erase(lanes, reply);
        lanes.insert(lanes.begin(), reply);
    }
    return lanes;
}

void Dispatcher::route(MessageId id)
{
    if (!m_hooks.isQueued(id)) {
        m_jobs.erase(id);
        return;
    }
    Job& job = m_jobs.at(id);
    std::vector<Lane*> lanes = bearersOf(job.message);
    const auto hasRefused = [&](const Lane* lane) { return job.refused.contains(lane->name); };
    if (std::erase_if(lanes, hasRefused) > 0 && lanes.empty()) {
        m_hooks.report({id, Stage::Failed, job.last.link, job.last.detail});
        m_jobs.erase(id);
        return;
    }
    const auto now = Clock::now();
    auto next = std::ranges::find_if(lanes, [&](const Lane* lane) {
        return !job.tried.contains(lane->name) && lane->state != LinkState::Down;
    });
    if (next == lanes.end()) {
        next = std::ranges::find_if(lanes, [&](const Lane* lane) {
            return !job.tried.contains(lane->name) && lane->sending.empty() &&
                   now >= lane->nextTrial;
        });
    }
    if (next == lanes.end()) {
        rest(job, lanes);
        return;
    }
    (*next)->nextTrial = now + kTrialEvery;
    (*next)->waiting.emplace(!job.message.goesFirst(), id);
}

void Dispatcher::rest(Job& job, const std::vector<Lane*>& bearers)
{
    ReportDelivery report{job.message.id, Stage::Queued, job.last.link, job.last.detail};
    if (bearers.empty()) {
        report.link.clear();
        report.detail = job.message.bearers.empty()
                            ? say("no link can send to this address")
                            : say("none of the vessel's bearers is a link that can send to it");
    } else if (!job.tried.contains(report.link)) {
        report.link = bearers.front()->name;
        report.detail = bearers.front()->detail;
    }
    if (std::exchange(job.reported, report.detail) != report.detail) {
        m_hooks.report(report);
    }
    job.tried.clear();
    m_resting.emplace(Clock::now() + job.wait, job.message.id);
    job.wait = std::min(job.wait * 2, kLongestWait);
}

void Dispatcher::reroute(const std::set<std::pair<bool, MessageId>>& waiting)
{
    for (const auto& [rank, id] : waiting) {
        route(id);
    }
}

void Dispatcher::wake(Clock::time_point until)
{
    std::vector<MessageId> due;
    while (!m_resting.empty() && m_resting.begin()->first <= until) {
        due.push_back(m_resting.extract(m_resting.begin()).value().second);
    }
    for (const MessageId id : due) {
        route(id);
    }
}

void Dispatcher::pump()
{
    for (Lane& lane : m_lanes) {
        auto next = lane.waiting.begin();
        while (next != lane.waiting.end() && lane.state != LinkState::Starting &&
               std::ssize(lane.sending) < lane.bearer.capacity) {
            const MessageId id = next->second;
            const Outgoing& message = m_jobs.at(id).message;
            if (!m_hooks.isQueued(id)) {
                m_jobs.erase(id);
            } else if (lane.sending.emplace(message.to, id).second) {
                m_hooks.submit(QString::fromStdString(lane.name),
                               {id, shortNumberOf(id),
                                QString::fromStdString(addressOn(lane.bearer, message)),
                                QByteArray::fromStdString(fromHex(message.hex).value_or(""))});
            } else {
                ++next;
                continue;
            }
            next = lane.waiting.erase(next);
        }
    }
    if (!m_resting.empty()) {
        const auto wait = std::chrono::ceil<Duration>(m_resting.begin()->first - Clock::now());
        m_timer.start(std::max<Duration>(wait, 0ms));
    }
}

} // namespace watchdeck
