#include "core/watch/gmdss/calls.h"

#include "core/base/language.h"
#include "core/watch/gmdss/frequencies.h"
#include "core/watch/gmdss/wording.h"

#include <algorithm>

namespace watchdeck::gmdss {

namespace {

constexpr std::string_view kGarbled = "dsc_garbled";

std::string digitsOf(const dsc::Call& call)
{
    return dsc::identityDigits(call.casualty) + dsc::positionDigits(call);
}

/// True if damage to one symbol or two could have made the one of the other.
bool areAlike(std::string_view a, std::string_view b)
{
    constexpr std::size_t identity = 10;
    const auto differences = [&](std::size_t from, std::size_t to) {
        int symbols = 0;
        for (std::size_t at = from; at < to; at += 2) {
            symbols += a.substr(at, 2) != b.substr(at, 2) ? 1 : 0;
        }
        return symbols;
    };
    if (a.size() != 2 * identity || b.size() != a.size()) {
        return false;
    }
    const bool isPlaced = !a.ends_with("9999999999");
    const int inPlace = differences(identity, a.size());
    const int inIdentity = differences(0, identity);
    return inIdentity == 0 || (isPlaced && (inPlace == 0 || inIdentity + inPlace <= 2));
}

/// The same in every language.
std::string instanceOf(const dsc::Call& call)
{
    const StandardWords standard;
    return kindWords(call);
}

} // namespace

Calls::Calls(const Context& context, Distress& distress)
    : m_context(context)
    , m_distress(distress)
{
    context.hub.listens<CallReceived>([this](const CallReceived& received) { receive(received); });
}

bool Calls::isCopy(const HeardCall& heard) const
{
    const auto& calls = m_context.state.calls;
    for (auto other = calls.rbegin(); other != calls.rend() && heard.at - other->at < kCopiesWithin;
         ++other) {
        dsc::Call call = other->call;
        call.announcesMore = heard.call.announcesMore;
        if (call == heard.call) {
            return true;
        }
        if (call.isAboutDistress() && call.casualty == heard.call.casualty && !call.isDamaged) {
            break; // After a cancellation, say, the same alert is news.
        }
    }
    return false;
}

bool Calls::isForOthers(const dsc::Call& call) const
{
    return call.to && call.format != dsc::kToGroup && call.to != m_context.ownMmsi();
}

void Calls::receive(const CallReceived& received)
{
    const HeardCall& heard = received.heard;
    const dsc::Call& call = heard.call;
    const bool isNews = !received.isExpansion && !isCopy(heard);
    if (call.isAboutDistress() && call.isDamaged) {
        damaged(heard);
    } else if (call.isAboutDistress()) {
        m_distress.hear(heard, received.isExpansion);
        for (const Alert& alert : m_context.alerts.select([&](const Alert& each) {
                 return each.type == kGarbled && areAlike(each.instance, digitsOf(call));
             })) {
            m_context.alerts.withdraw(alert.type, alert.subject, alert.instance);
        }
    } else if (!isForOthers(call) && !call.isDamaged) {
        other(heard);
    }
    if (isNews) {
        m_context.hub.record(heard);
        if (call.isAboutDistress() || (!isForOthers(call) && !call.isDamaged)) {
            m_context.log(entryOf(call, heard.khz, m_context));
        }
    }
}

void Calls::damaged(const HeardCall& heard)
{
    const std::string digits = digitsOf(heard.call);
    const bool isKnown = std::ranges::any_of(m_context.state.casualties, [&](const auto& entry) {
        const Casualty& casualty = entry.second;
        return !casualty.closedAt && !casualty.cancelledAt &&
               areAlike(digits, digitsOf(casualty.known));
    });
    const auto alike = m_context.alerts.select([&](const Alert& alert) {
        return alert.type == kGarbled && areAlike(digits, alert.instance);
    });
    if (isKnown || !alike.empty()) {
        return;
    }
    const dsc::Call& call = heard.call;
    m_context.alerts.raise(
        {.type = std::string(kGarbled),
         .subject = call.casualty ? call.casualty->toString() : "unknown",
         .instance = digits,
         .priority = Priority::Alarm,
         .title = say("Garbled DSC distress call, perhaps about {}",
                      m_context.party(call.casualty).label()),
         .text = say("{}: {}. Any part of it may be wrong.", kindWords(call),
                     contentWords(call, m_context)),
         .advice = say("Listen on {}. An alert repeats within 4½ min, and a sound copy "
                       "takes the place of this one.",
                       voiceFor(heard.khz)),
         .source = heard.link,
         .position = call.position});
}

void Calls::other(const HeardCall& heard)
{
    const dsc::Call& call = heard.call;
    const std::string kind = kindWords(call);
    const std::string content = contentWords(call, m_context);
    Alert alert{.type = "dsc_call",
                .subject = call.from ? call.from->toString() : "unknown",
                .instance = instanceOf(call),
                .test = call.isTest(),
                .title = say("{} from {}", kind, m_context.party(call.from).label()),
                .text = fmt::format("{}{}{}.",
                                    heard.khz > 0 ? say("By DSC on {}", frequencyName(heard.khz))
                                                  : say("By DSC"),
                                    content.empty() ? "" : ": ", content),
                .source = heard.link,
                .position = call.position};
    if (call.kind == dsc::Kind::Call && !call.isTest() && call.category >= dsc::Category::Safety) {
        const std::string named = dsc::frequencyName(call);
        alert.advice =
            say("Listen on {} for the message.", named.empty() ? voiceFor(heard.khz) : named);
        if (call.category > dsc::Category::Safety) {
            alert.priority =
                call.category == dsc::Category::Distress ? Priority::Alarm : Priority::Warning;
        }
    }
    if (alert.priority != Priority::Alarm) {
        alert.expiresAt = m_context.now() + kShownFor;
    }
    m_context.alerts.raise(std::move(alert));
}

} // namespace watchdeck::gmdss
