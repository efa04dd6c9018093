#include "core/watch/epirb/reading.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <cmath>

namespace watchdeck::epirb {

namespace {

using Source = Place::Source;

constexpr std::size_t kMaxChannels = 128;
constexpr std::size_t kMaxWords = 200;

meosar::Ellipse circle(double radiusM)
{
    return {std::round(radiusM), std::round(radiusM), 0};
}

void setId(Identity& identity, const std::string& hexId)
{
    identity.subject = identity.hexId = hexId;
    identity.key = hexId.substr(0, kIdDigits) + (identity.selfTest ? " self-test" : "");
}

Identity identityOf(const beacon406::Message& message)
{
    Identity identity{
        .test = message.selfTest || message.testProtocol,
        .selfTest = message.selfTest,
        .type = message.type == beacon406::BeaconType::Unknown
                    ? ""
                    : std::string(beacon406::typeName(message.type)),
        .country = fmt::format("{:03}{}{}", message.country, message.countryName.empty() ? "" : "/",
                               message.countryName),
        .mmsi = message.mmsi,
        .callSign = message.callSign,
        .aircraft = message.registration.empty() ? message.aircraftAddress : message.registration,
        .emergency = message.nature};
    setId(identity, message.hexId23.empty() ? message.hexId : message.hexId23);
    if (message.calibration) {
        identity.nature = Nature::Calibration;
    } else if (message.shipSecurity) {
        identity.nature = Nature::Security;
    }
    return identity;
}

News newsAt(const beacon406::Message& message, Moment at)
{
    News news{identityOf(message),
              {.at = at, .hex = message.corrected, .cancellation = message.cancellation}};
    if (message.position) {
        news.report.places.push_back(
            {Source::Encoded, rounded(*message.position), at, circle(message.resolutionM)});
    }
    if (message.atCorrectionLimit) {
        news.report.note = say("So many bits were corrected that the message may be wrong");
    }
    return news;
}

Place placeOf(Source source, const meosar::Fix& fix, Moment at)
{
    return {source, rounded(fix.position), at, fix.ellipse, {}, fix.speedMs, fix.courseDeg};
}

/// FNV-1a: unlike std::hash, it is the same in every build, as a stored value must be.
std::string digestOf(std::string_view text)
{
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const char character : text) {
        hash = (hash ^ static_cast<unsigned char>(character)) * 0x100000001B3;
    }
    return fmt::format("{:016x}", hash);
}

std::string noteOf(const sit185::Message& message)
{
    std::string note = keyOf(message) + (message.title.empty() ? "" : ", " + message.title);
    note += message.remarks.empty() ? "" : say("; remarks: {}", message.remarks);
    for (const std::string& problem : message.problems) {
        // They are English until here, as they are part of the digest.
        note += "; " + translated(problem);
    }
    return note;
}

} // namespace

void makeSound(std::optional<meosar::Fix>& fix, std::vector<meosar::ChannelUse>& channels)
{
    if (fix && (!fix->position.isValid() || fix->ellipse.minorM < 0 || fix->ellipse.majorM < 0 ||
                fix->ellipse.majorM > 2e7)) {
        fix.reset();
    }
    channels.resize(std::min(channels.size(), kMaxChannels));
    for (meosar::ChannelUse& channel : channels) {
        for (std::string* text : {&channel.satellite, &channel.reason}) {
            *text = text->size() > kMaxWords ? printable(*text, kMaxWords) : *text;
        }
    }
}

std::string keyOf(const sit185::Message& message)
{
    return fmt::format("SIT 185{}{}{}", message.centre.empty() ? "" : " ", message.centre,
                       message.number ? fmt::format(" {:05}", *message.number) : "");
}

News newsOf(const beacon406::Message& message, Time now)
{
    return newsAt(message, {now, true});
}

News newsOf(const sit185::Message& message, Time now)
{
    constexpr std::array sources{Source::Confirmed, Source::DopplerA, Source::DopplerB, Source::Doa,
                                 Source::Encoded};
    const Moment at{message.detectedAt.value_or(now), !message.detectedAt};
    const auto decoded = beacon406::decodeHex(message.hexId);
    News news{decoded ? identityOf(*decoded) : Identity{},
              {.origin = Report::Origin::Sit185,
               .at = at,
               .frequencyHz = message.frequencyHz,
               .cancellation = message.cancellation,
               .note = noteOf(message),
               .digest = digestOf(toJson(message) + toJson(message.places))}};
    Identity& identity = news.identity;
    setId(identity, message.hexId);
    if (message.hexId.empty()) {
        identity.subject = identity.key =
            keyOf(message) + (message.number ? "" : " " + news.report.digest);
    }
    identity.nature = message.shipSecurity ? Nature::Security : identity.nature;
    identity.country = identity.country.empty() ? message.country : identity.country;
    identity.callSign = identity.callSign.empty() ? message.callSign : identity.callSign;
    identity.emergency = message.emergency;
    if (const auto mmsi = Mmsi::parse(message.mmsi); mmsi && !identity.mmsi) {
        identity.mmsi = *mmsi;
    }
    for (const sit185::Place& place : message.places) {
        news.report.places.push_back(
            {sources.at(static_cast<std::size_t>(place.kind)), place.position, at,
             place.errorNm ? std::optional(circle(*place.errorNm * kMetresPerNm)) : std::nullopt,
             place.probability});
    }
    return news;
}

News newsOf(meosar::Burst burst, Time now)
{
    const bool isUndated = burst.time == Time();
    const Moment at{isUndated ? now : burst.time, isUndated};
    burst.time = at.time;
    burst.pictures.reset();
    makeSound(burst.fix, burst.channels);
    makeSound(burst.fused, burst.channels);
    for (std::string* text : {&burst.hex, &burst.hexId, &burst.problem}) {
        *text = text->size() > kMaxWords ? printable(*text, kMaxWords) : *text;
    }

    auto message = beacon406::decodeHex(burst.hex).or_else(
        [&](const Error&) { return beacon406::decodeHex(burst.hexId); });
    News news{{.nature = Nature::Unread, .test = burst.selfTest, .selfTest = burst.selfTest},
              {.at = at}};
    if (burst.verified && message) {
        message->selfTest = message->selfTest || burst.selfTest;
        news = newsAt(*message, at);
    }
    Report& report = news.report;
    report.origin = Report::Origin::Solver;
    report.frequencyHz = burst.frequencyHz > 0 ? std::optional(burst.frequencyHz) : std::nullopt;
    report.cn0DbHz = burst.cn0DbHz > 0 ? std::optional(burst.cn0DbHz) : std::nullopt;
    if (burst.fix) {
        report.places.insert(report.places.begin(), placeOf(Source::Computed, *burst.fix, at))
            ->quality = burst.quality > 0 ? std::optional(burst.quality) : std::nullopt;
    }
    if (burst.fused) {
        report.places.insert(report.places.begin(), placeOf(Source::Fused, *burst.fused, at))
            ->bursts = burst.fusedFrom;
    }
    news.burst = std::move(burst);
    return news;
}

} // namespace watchdeck::epirb
