#include "core/anonymous/anonymiser.h"

#include "core/anonymous/free_text.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/crew/psd_feed.h"
#include "core/watch/incident.h"

namespace watchdeck::anonymous {

namespace {

using Label = StandIns::Label;

constexpr std::size_t kMaxProtocols = 64;
constexpr std::string_view kUnreadable = verbatim("This text is left out.");
/// Bytes for equipment on board, in any protocol. They change no state, and are not shown.
constexpr std::string_view kWritten = R"({"kind":"written")";

} // namespace

Anonymiser::Anonymiser(Settings settings, std::string station)
    : m_settings(std::move(settings))
    , m_station(std::move(station))
    , m_frames(m_standIns, m_members,
               m_settings.role == Role::Bridge &&
                   m_settings.boat.baseUnit == Settings::Boat::Unit::Watchdeck)
{
    std::ignore = this->settings();
    std::ignore = this->station();
}

Result<Anonymiser::Dropped> Anonymiser::settle()
{
    if (m_standIns.isFull()) {
        return fail("it holds more than {} identities; export a shorter stretch",
                    StandIns::kMaxIdentities);
    }
    if (const std::size_t unfinished = m_frames.finish(); unfinished > 0) {
        m_dropped["nmea"] += unfinished;
    }
    m_standIns.settle();
    m_members.settle();
    m_standIns.findPartsOfNames();
    m_frames.setHome({baseIdentityOf(m_settings.boat), baseIdentityOf(settings().boat)});
    return std::exchange(m_dropped, {});
}

Lines Anonymiser::input(std::string_view line)
{
    const auto input = parseInput(line);
    if (const auto* original = input ? std::get_if<Frame>(&input->content) : nullptr) {
        return frame(*original, input->time);
    }
    if (auto command = input ? m_members.rewrite(line) : std::nullopt) {
        return {std::move(*command)};
    }
    ++m_dropped["unreadable"];
    return {};
}

Lines Anonymiser::frame(const Frame& original, Time time)
{
    auto lines = m_frames.rewrite(original, time);
    if (!lines) {
        ++m_dropped[m_dropped.size() < kMaxProtocols ? printable(original.protocol, 20) : "other"];
        if (original.protocol != "sit185") {
            return {};
        }
        // It raised a warning, without which the later alerts would have other numbers.
        lines = {std::string(kUnreadable)};
    }
    Frame changed{
        original.protocol, text(original.link),
        rewriteText(m_standIns, original.from, {.isOfTelephones = original.from.starts_with('+')})};
    if (original.postmark) {
        Postmark postmark = *original.postmark;
        postmark.reference = m_standIns.code(postmark.reference);
        postmark.failure = text(postmark.failure);
        changed.postmark = std::make_shared<const Postmark>(std::move(postmark));
    }
    for (std::string& line : *lines) {
        changed.bytes = std::exchange(line, {});
        appendJson(line, Input{time, changed});
    }
    return std::move(*lines);
}

std::optional<std::string> Anonymiser::fact(std::string_view line)
{
    return line.starts_with(kWritten) ? std::nullopt : m_members.rewrite(line);
}

std::string Anonymiser::text(std::string_view words)
{
    return rewriteText(m_standIns, words);
}

std::string Anonymiser::station()
{
    return m_standIns.name(m_station, Label::Station);
}

Settings Anonymiser::settings()
{
    Settings settings = m_settings;
    const auto rewriteStation = [this](auto& station, Label label) {
        station.name = m_standIns.name(station.name, label);
        station.callSign = m_standIns.callSign(station.callSign);
        const auto mmsi = Mmsi::parse(station.mmsi);
        station.mmsi = mmsi ? m_standIns.mmsi(*mmsi).toString() : "";
    };
    rewriteStation(settings.boat, Label::Vessel);
    rewriteStation(settings.gmdss, Label::Station);
    settings.boat.shoreNumber = m_standIns.phone(settings.boat.shoreNumber);
    for (std::string& number : settings.notify.numbers) {
        number = m_standIns.phone(number);
    }
    for (Settings::Homing::Known& known : settings.homing.known) {
        const bool isAddress = known.tag.size() == 12 && fromHex(known.tag);
        known = {m_standIns.code(known.id), m_standIns.name(known.wearer, Label::Person),
                 isAddress ? m_standIns.bluetooth(known.tag) : toUpper(text(known.tag))};
    }
    std::vector texts{&settings.boat.description, &settings.homing.share};
    for (Settings::Ecall::Responder& responder : settings.ecall.responders) {
        texts.insert(texts.end(), {&responder.name, &responder.sip});
    }
    for (Settings::Gmdss::Radio& radio : settings.gmdss.radios) {
        texts.push_back(&radio.link);
    }
    for (Settings::Output& output : settings.outputs) {
        texts.insert(texts.end(), {&output.link, &output.to, &output.cuts});
    }
    for (std::string* each : texts) {
        *each = text(*each);
    }
    return settings;
}

} // namespace watchdeck::anonymous
