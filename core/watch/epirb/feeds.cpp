#include "core/watch/epirb/feeds.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/epirb/bulletin.h"
#include "core/watch/epirb/reading.h"
#include "core/watch/links/link_health.h"

#include <cmath>

namespace watchdeck::epirb {

namespace {

constexpr std::string_view kUnreadableType = "unreadable_alert";
constexpr std::size_t kMaxSourceBytes = 300;
constexpr int kLastMessageNumber = 99'999;

std::string bounded(std::string_view source)
{
    return source.size() <= kMaxSourceBytes && isUtf8(source) ? std::string(source)
                                                              : printable(source, kMaxSourceBytes);
}

bool isSame(const meosar::Interferer& a, const meosar::Interferer& b)
{
    constexpr double nearHz = 50;
    constexpr double nearM = 50'000;
    return std::abs(a.frequencyHz - b.frequencyHz) <= nearHz &&
           (!a.fix || !b.fix ||
            rangeBearing(a.fix->position, b.fix->position).rangeM <=
                nearM + 2 * (a.fix->ellipse.majorM + b.fix->ellipse.majorM));
}

} // namespace

Feeds::Feeds(Hub& hub, Alerts& alerts, const Fleet& fleet, Epirbs& epirbs)
    : m_hub(hub)
    , m_alerts(alerts)
    , m_fleet(fleet)
    , m_epirbs(epirbs)
    , m_calls(hub, alerts, fleet, epirbs)
{
    const auto decodes = [&](const std::string& protocol, auto decode) {
        hub.decodes(protocol, [this, decode](const Frame& frame) {
            return (this->*decode)(frame).map([&] { m_hub.publish(LinkCarried{frame.link}); });
        });
    };
    decodes("meosar", &Feeds::fromSolver);
    decodes("beacon406", &Feeds::fromReceiver);
    decodes("sit185", &Feeds::fromCentre);
    hub.obeys<EnterBeacon>([this](const EnterBeacon& command) { return enter(command); });
    hub.obeys<ReportFinding>([this](const ReportFinding& command) { return report(command); });
    hub.obeys<IssueBulletin>([this](const IssueBulletin& command) { return issue(command); });
}

bool Feeds::take(News news, std::string_view source)
{
    news.report.source = bounded(source);
    return m_calls.take(std::move(news));
}

Result<void> Feeds::fromSolver(const Frame& frame)
{
    const auto json = JsonValue::parse(frame.bytes);
    if (!json) {
        return fail(json.error());
    }
    const std::string_view kind = (*json)["kind"].string().value_or("");
    if (kind == meosar::Burst::kKind) {
        // One bad field must not lose a call, so what could be read is taken.
        meosar::Burst burst;
        auto read = readJson(*json, burst);
        if (!read) {
            burst.fix = fromJson<meosar::Fix>(*json)
                            .map([](auto fix) { return std::optional(fix); })
                            .value_or(std::nullopt);
            burst.fused.reset();
        }
        if (read || burst.verified || burst.fix) {
            take(newsOf(std::move(burst), m_hub.now()), frame.link);
        }
        return read;
    }
    if (kind == meosar::Interferer::kKind) {
        return fromJson<meosar::Interferer>(*json).map(
            [&](const meosar::Interferer& interferer) { takeInterferer(interferer, frame.link); });
    }
    return kind.empty() ? fail("a line of the solver needs a \"kind\"") : Result<void>();
}

Result<void> Feeds::fromReceiver(const Frame& frame)
{
    return beacon406::decodeHex(frame.bytes).map([&](const beacon406::Message& message) {
        take(newsOf(message, m_hub.now()), frame.link);
    });
}

Result<void> Feeds::fromCentre(const Frame& frame)
{
    const std::string source = bounded(trim(frame.link + ' ' + frame.from));
    const bool isFile = frame.postmark != nullptr;
    if (!isFile && sit185::isFiller(frame.bytes)) {
        return {};
    }
    const auto taken = isFile && !frame.postmark->failure.empty()
                           ? fail("{}", frame.postmark->failure)
                           : takeMessages(frame.bytes, source);
    const std::string subject = source.empty() ? "sit185" : source;
    if (taken) {
        if (isFile) {
            m_alerts.withdraw(kUnreadableType, subject);
        }
        return {};
    }
    m_alerts.raise(
        {.type = std::string(kUnreadableType),
         .subject = subject,
         .priority = Priority::Warning,
         .title = say("Alert message cannot be read: {}", subject),
         .text = say("It came where SIT 185 alerts come, but {}.", taken.error().message),
         .advice = say("Read it yourself, or ask the sender: it may be a distress alert."),
         .source = frame.link});
    return fail(taken.error());
}

Result<int> Feeds::takeMessages(std::string_view text, std::string_view source)
{
    return sit185::parse(text).map([&](const std::vector<sit185::Message>& messages) {
        int count = 0;
        for (const sit185::Message& message : messages) {
            count += take(newsOf(message, m_hub.now()), source) ? 1 : 0;
            // It may have come before, cut short of its ID.
            if (const Beacon* beacon = m_epirbs.find(message.hexId); beacon && message.number) {
                m_calls.identify(keyOf(message), *beacon);
            }
        }
        return count;
    });
}

void Feeds::takeInterferer(meosar::Interferer interferer, std::string_view source)
{
    makeSound(interferer.fix, interferer.channels);
    interferer.time = interferer.time == Time() ? m_hub.now() : interferer.time;
    const auto& known = m_epirbs.interferers();
    int number = known.empty() ? 1 : known.rbegin()->first + 1;
    for (const auto& [each, heard] : known) {
        if (isSame(heard.interferer, interferer)) {
            if (interferer.time <= heard.interferer.time) {
                return;
            }
            number = each;
            interferer.fix = interferer.fix ? interferer.fix : heard.interferer.fix;
            break;
        }
    }
    m_hub.record(InterfererHeard{number, std::move(interferer), bounded(source)});
}

Result<void> Feeds::enter(const EnterBeacon& command)
{
    const std::string source = command.source.empty() ? say("the officer") : command.source;
    const auto taken = takeMessages(command.text, source);
    if (taken) {
        return *taken > 0 ? Result<void>() : fail("that message has been received already");
    }
    if (command.text.size() > sit185::kMaxTextBytes || trim(command.text).empty()) {
        return fail(taken.error());
    }
    const auto takeHex = [&](std::string_view text) {
        return beacon406::decodeHex(text).map(
            [&](const beacon406::Message& message) { take(newsOf(message, m_hub.now()), source); });
    };
    const auto lines = split(trim(command.text), '\n');
    // One message may be wrapped, but two IDs are not to be taken for one message of 30 digits.
    if (lines.size() > 1 && !beacon406::decodeHex(lines.back()) && takeHex(command.text)) {
        return {};
    }
    Result<void> result;
    int number = 0;
    for (const std::string_view line : lines) {
        ++number;
        if (const auto read = trim(line).empty() ? Result<void>() : takeHex(line);
            !read && result) {
            result = fail("line {} is neither part of a SIT 185 message nor a beacon's hex: {}",
                          number, read.error().message);
        }
    }
    return result;
}

Result<void> Feeds::report(const ReportFinding& command)
{
    if (!command.burst && !command.interferer) {
        return fail(R"(it needs "burst" or "interferer")");
    }
    if (command.burst) {
        take(newsOf(*command.burst, m_hub.now()), command.source);
    }
    if (command.interferer) {
        takeInterferer(*command.interferer, command.source);
    }
    return {};
}

Result<void> Feeds::issue(const IssueBulletin& command)
{
    const Beacon* beacon = m_epirbs.find(command.beacon);
    if (beacon == nullptr) {
        return fail("no beacon \"{}\" has been heard", printable(command.beacon, 60));
    }
    const int number = m_epirbs.lastBulletin().number % kLastMessageNumber + 1;
    return writeBulletin(*beacon, vesselOf(beacon->identity, m_fleet), command.centre, number)
        .map([&](std::string text) {
            m_hub.record(BulletinIssued{beacon->identity.key, number, std::move(text)});
        });
}

} // namespace watchdeck::epirb
