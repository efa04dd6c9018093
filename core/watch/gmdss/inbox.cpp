#include "core/watch/gmdss/inbox.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/gmdss/copies.h"
#include "core/watch/gmdss/frequencies.h"
#include "core/watch/gmdss/store.h"
#include "core/watch/gmdss/warned_areas.h"

#include <algorithm>
#include <ranges>

namespace watchdeck::gmdss {

namespace {

bool cancelsByReference(const Notice& notice, const Notice& other)
{
    return other.references.own && notice.references.callsOff(*other.references.own) &&
           // A bare number means something only to the transmitter that used it.
           (!other.references.own->series.empty() ||
            notice.message.station() == other.message.station());
}

bool cancelsById(const Notice& notice, const Notice& other)
{
    const auto& khz = notice.message.khz;
    return std::ranges::count(notice.references.cancelsIds, other.message.id) > 0 &&
           notice.message.station() == other.message.station() &&
           (!khz || !other.message.khz || khz == other.message.khz);
}

Result<std::string> lettersOf(std::string_view text)
{
    std::string letters = toUpper(text);
    std::erase_if(letters, [](char c) { return c == ' ' || c == ',' || c == ';'; });
    if (!std::ranges::all_of(letters, [](char c) { return c >= 'A' && c <= 'Z'; })) {
        return fail("\"{}\" is not letters from A to Z", printable(text, 40));
    }
    std::ranges::sort(letters);
    letters.erase(std::ranges::unique(letters).begin(), letters.end());
    return letters;
}

} // namespace

Inbox::Inbox(const Context& context)
    : m_context(context)
{
    Hub& hub = context.hub;
    hub.add(*this);
    hub.listens<MessageReceived>([this](const MessageReceived& received) { receive(received); });
    hub.obeys<MarkSafety>([this](const MarkSafety& command) { return mark(command); });
    hub.obeys<SafetyFilter>([this](const SafetyFilter& filter) { return setFilter(filter); });
}

void Inbox::receive(const MessageReceived& received)
{
    const Time now = m_context.now();
    Notice notice{.status = {.heardAt = now},
                  .message = received.message,
                  .firstAt = now,
                  .link = received.link,
                  .places = msi::findPlaces(received.message.text),
                  .references = msi::findReferences(received.message.text, now)};
    const auto& all = m_context.state.notices;
    const auto held = std::ranges::find_if(all | std::views::reverse, [&](const auto& entry) {
        // What had only gone unheard for too long is news again.
        const Notice& other = entry.second;
        return (other.status.standing != Standing::Expired || other.references.endsAt) &&
               isCopyOf(notice, other);
    });
    if (held == all.rend()) {
        addNew(std::move(notice));
    } else {
        addCopy(std::move(notice), Notice(held->second));
    }
}

Time Inbox::endOf(const Notice& notice) const
{
    const char subject = notice.message.subject();
    const bool isWarning = subject == 'A' || subject == 'L' ||
                           (subject == 0 && notice.references.own && !notice.alarms());
    return notice.references.endsAt.value_or(m_context.now() +
                                             (isWarning ? kWarningLasts : kOtherLasts));
}

void Inbox::addNew(Notice notice)
{
    makeRoom();
    NoticeStatus& status = notice.status;
    status.number = m_context.state.lastNotice + 1;
    status.endsAt = endOf(notice);
    for (const auto& [number, other] : m_context.state.notices) {
        if (cancelsByReference(other, notice) && !notice.alarms()) {
            status.standing = Standing::Cancelled;
            status.endedBy = other.label();
        }
    }
    if (notice.isInForce() && status.endsAt <= m_context.now()) {
        status.standing = Standing::Expired;
    }
    if (!notice.isInForce()) {
        status.endsAt = m_context.now() + kKeptEnded;
    }
    cancelOthers(notice);
    m_context.hub.record(notice);
    if (notice.alarms()) {
        alarm(notice, false);
    }
    if (notice.alarms() || (notice.message.subject() != 0 && notice.message.mustShow())) {
        m_context.log(
            {.from = notice.message.medium == msi::Medium::Navtex ? "NAVTEX" : "SafetyNET",
             .frequency = frequencyName(notice.message.khz.value_or(0)),
             .text = fmt::format("{} {}: {}", msi::kindName(notice.message), notice.label(),
                                 notice.gist(200))});
    }
}

void Inbox::addCopy(Notice arrived, const Notice& held)
{
    const bool isImproved =
        isBetter(arrived.message, held.message) || (arrived.alarms() && !held.alarms());
    const bool isNews = arrived.message.serial() == 0 ||
                        (isImproved && held.message.errorRate() > kUsableErrorRate &&
                         arrived.message.errorRate() <= kUsableErrorRate);
    if (std::ranges::any_of(arrived.message.id, msi::isErrorMark) || arrived.message.id.empty()) {
        arrived.message.id = held.message.id;
    }
    Notice notice = isImproved ? arrived : held;
    notice.firstAt = held.firstAt;
    NoticeStatus& status = notice.status = held.status;
    ++status.copies;
    status.heardAt = m_context.now();
    status.isRead = status.isRead && !isNews;
    status.endsAt = held.isInForce() ? endOf(notice) : m_context.now() + kKeptEnded;
    if (isImproved) {
        cancelOthers(notice);
        m_context.hub.record(notice);
    } else {
        m_context.hub.record(status);
    }
    const bool isListed =
        m_context.alerts.find(kAlertType, held.label(), std::to_string(status.number)) != nullptr;
    if (notice.alarms() && notice.isInForce() &&
        (isNews || !held.alarms() || (isImproved && isListed))) {
        if (isListed && notice.label() != held.label()) {
            m_context.alerts.rename(
                m_context.alerts.find(kAlertType, held.label(), std::to_string(status.number))->id,
                notice.label());
        }
        alarm(notice, isNews);
    }
}

void Inbox::cancelOthers(const Notice& notice)
{
    for (const auto& [number, other] : m_context.state.notices) {
        if (number != notice.status.number && other.isInForce() &&
            (cancelsByReference(notice, other) || cancelsById(notice, other))) {
            end(other, Standing::Cancelled, notice.label());
        }
    }
}

void Inbox::end(const Notice& notice, Standing standing, const std::string& by)
{
    NoticeStatus status = notice.status;
    status.standing = standing;
    status.endedBy = by;
    status.endsAt = m_context.now() + kKeptEnded;
    m_context.hub.record(status);
    withdrawWarnings(m_context.alerts, status.number);
    if (standing == Standing::Cancelled &&
        m_context.alerts.find(kAlertType, notice.label(), std::to_string(status.number)) !=
            nullptr) {
        alarm(notice, false);
    }
}

void Inbox::makeRoom()
{
    const State& state = m_context.state;
    if (state.notices.size() >= State::kMaxNotices) {
        drop(std::ranges::min_element(state.notices, {}, [&](const auto& entry) {
                 const Notice& notice = entry.second;
                 return std::tuple(notice.isInForce(), notice.message.mustShow(),
                                   notice.status.heardAt);
             })->first);
    }
}

void Inbox::drop(int number)
{
    withdrawWarnings(m_context.alerts, number);
    m_context.hub.record(NoticeDropped{number});
}

void Inbox::alarm(const Notice& notice, bool soundsAgain)
{
    const msi::Message& message = notice.message;
    const bool isDistress = message.priority == msi::Priority::Distress || message.service == "14";
    const bool isCancelled = notice.status.standing == Standing::Cancelled;
    std::string kind = say("Search and rescue message");
    if (isDistress || message.priority == msi::Priority::Urgency) {
        kind = isDistress ? say("Distress message") : say("Urgency message");
    }
    Alert alert{.type = std::string(kAlertType),
                .subject = notice.label(),
                .instance = std::to_string(notice.status.number),
                .priority = isDistress ? Priority::Distress : Priority::Alarm,
                .title = isCancelled ? say("{} {}, cancelled", kind, notice.label())
                                     : fmt::format("{} {}", kind, notice.label()),
                .text = notice.gist(600),
                .advice = say("Read it in full under Radio, and decide whether you can help."),
                .source = notice.link,
                .position = notice.position(),
                .cancelled = isCancelled};
    soundsAgain ? m_context.alerts.renew(std::move(alert))
                : m_context.alerts.raise(std::move(alert));
}

Result<void> Inbox::mark(const MarkSafety& command)
{
    const auto& all = m_context.state.notices;
    for (const int number : command.numbers) {
        if (!all.contains(number)) {
            return fail("there is no safety message {}", number);
        }
    }
    for (const int number : command.numbers) {
        const Notice& notice = all.at(number);
        if (!notice.status.isRead) {
            NoticeStatus status = notice.status;
            status.isRead = true;
            m_context.hub.record(status);
        }
        if (command.cancel && notice.isInForce()) {
            m_context.log({.text = say("{} taken as no longer in force", notice.label())});
            const std::string& officer = m_context.hub.operatorName();
            end(notice, Standing::Cancelled, officer.empty() ? say("the officer") : officer);
        }
    }
    return {};
}

Result<void> Inbox::setFilter(SafetyFilter filter)
{
    const auto stations = lettersOf(filter.stations);
    const auto subjects = lettersOf(filter.subjects);
    if (!stations || !subjects) {
        return fail(stations ? subjects.error() : stations.error());
    }
    if (subjects->find_first_of(msi::kMandatorySubjects) != std::string::npos) {
        return fail("subjects A, B, D and L cannot be hidden");
    }
    filter = {*stations, *subjects};
    m_context.hub.record(std::move(filter));
    return {};
}

std::optional<Time> Inbox::nextDeadline() const
{
    return m_context.store.noticesDue();
}

void Inbox::onDeadline()
{
    std::vector<int> gone;
    for (const auto& [number, notice] : m_context.state.notices) {
        if (notice.status.endsAt > m_context.now()) {
            continue;
        }
        if (notice.isInForce()) {
            end(notice, Standing::Expired, {});
        } else {
            gone.push_back(number);
        }
    }
    for (const int number : gone) {
        drop(number);
    }
}

} // namespace watchdeck::gmdss
