#include "core/watch/gmdss/sending.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/dsc/sentences.h"
#include "core/watch/gmdss/distress.h"
#include "core/watch/gmdss/procedure.h"
#include "core/watch/gmdss/wording.h"
#include "core/watch/links/link_health.h"
#include "core/watch/outputs/written.h"

#include <algorithm>

namespace watchdeck::gmdss {

namespace {

const Casualty* casualtyOf(const SendDsc& command, const Knowledge& knowledge)
{
    const auto found = knowledge.state.casualties.find(command.casualty);
    return found == knowledge.state.casualties.end() || found->second.closedAt ? nullptr
                                                                               : &found->second;
}

/// What is said of the one in distress: copied from its alert, or as the officer gives it.
Result<dsc::Call> aboutCasualty(const SendDsc& command, const Knowledge& knowledge, Time now)
{
    dsc::Call call{.category = dsc::Category::Distress};
    if (const Casualty* casualty = casualtyOf(command, knowledge)) {
        const dsc::Call& known = casualty->known;
        call.casualty = known.casualty;
        call.nature = known.nature.value_or(dsc::kUndesignated);
        call.position = known.position;
        call.utc = known.utc;
        call.mode =
            known.mode.value_or(bandOf(casualty->khz) > Band::Vhf ? dsc::kSsbVoice : dsc::kFmVoice);
        return call;
    }
    if (command.what != Sending::Relay) {
        return fail("there is no open DSC alert about \"{}\"", printable(command.casualty, 40));
    }
    if (!command.casualty.empty()) {
        const auto mmsi = Mmsi::parse(command.casualty);
        if (!mmsi) {
            return fail(mmsi.error());
        }
        call.casualty = *mmsi;
    }
    if (command.position ? !command.position->isValid() : !call.casualty) {
        return fail("a relay needs the MMSI of the vessel in distress, or a valid position");
    }
    const auto& radios = knowledge.settings.gmdss.radios;
    const auto radio = std::ranges::find(radios, command.link, &Settings::Gmdss::Radio::link);
    const double khz = command.audioKhz.value_or(radio != radios.end() ? radio->khz : 0);
    call.nature = command.nature.value_or(dsc::kUndesignated);
    call.position = command.position;
    call.utc = command.position ? formatHourMinute(now) : "";
    call.mode = bandOf(khz) > Band::Vhf ? dsc::kSsbVoice : dsc::kFmVoice;
    return call;
}

} // namespace

Result<dsc::Call> compose(const SendDsc& command, const Knowledge& knowledge, Time now)
{
    if (!knowledge.ownMmsi()) {
        return fail("own MMSI is not known; set mmsi under [gmdss] in the configuration");
    }
    const bool isAboutDistress = command.what < Sending::PositionRequest;
    auto call = isAboutDistress
                    ? aboutCasualty(command, knowledge, now)
                    : dsc::Call{.category = dsc::Category::Safety, .mode = dsc::kNothing};
    if (!call) {
        return call;
    }
    if (!isAboutDistress && !command.to) {
        return fail("the MMSI of the station to call is missing");
    }
    constexpr std::array telecommands{dsc::kAcknowledges, dsc::kRelays, dsc::kRelays,
                                      dsc::kPosition, dsc::kTest};
    call->from = knowledge.ownMmsi();
    call->to = command.what == Sending::Acknowledgement ? std::nullopt : command.to;
    call->format = call->to ? dsc::kToOne : dsc::kToAllShips;
    call->telecommand = telecommands.at(static_cast<std::size_t>(command.what));
    call->end = call->to ? "R" : "S";
    if (command.what == Sending::RelayAcknowledgement) {
        call->end = "B";
    }
    dsc::classify(*call);
    return call;
}

std::string cautionFor(const SendDsc& command, const Knowledge& knowledge, Time now)
{
    const Casualty* casualty = casualtyOf(command, knowledge);
    if (command.what >= Sending::RelayAcknowledgement) {
        return {};
    }
    if (casualty != nullptr && casualty->cancelledAt) {
        return say("Its sender has cancelled this alert.");
    }
    if (command.what == Sending::Acknowledgement) {
        if (knowledge.isShip()) {
            return say(
                "This stops the alert, perhaps before the shore has heard it. A ship sends it "
                "only after consulting the rescue centre or a coast station.");
        }
        const bool isEarly = casualty != nullptr && bandOf(casualty->khz) > Band::Vhf &&
                             now < casualty->firstAt + Procedure::kCoastWait;
        return isEarly ? say("On MF and HF, wait 1 min from the alert, so that all of it has been "
                             "sent.")
                       : say("This stops the alert from repeating.");
    }
    if (knowledge.isShip() && casualty != nullptr && bandOf(casualty->khz) != Band::Hf) {
        return say("A ship does not relay by DSC an alert that it heard on VHF or MF.");
    }
    if (knowledge.isShip() && !command.to) {
        return say(
            "A ship relays to all ships only for a vessel that cannot call by itself, and on "
            "the master's decision.");
    }
    return command.to ? "" : say("This sounds the alarm on every ship in range.");
}

Sender::Sender(const Context& context, const LinkHealth& links, Distress& distress)
    : m_context(context)
    , m_links(links)
    , m_distress(distress)
{
    context.hub.obeys<SendDsc>([this](const SendDsc& command) { return send(command); });
}

Result<double> Sender::tuningOf(const std::string& link) const
{
    const auto& radios = m_context.settings.gmdss.radios;
    const auto radio = std::ranges::find(radios, link, &Settings::Gmdss::Radio::link);
    if (radio == radios.end() || !radio->sends) {
        return fail("\"{}\" is not a radio that sends; see [[gmdss.radio]] in the configuration",
                    printable(link, 40));
    }
    const auto health = m_links.all().find(link);
    if (health == m_links.all().end() || health->second.report.state != LinkState::Connected) {
        return fail("the radio \"{}\" is not connected; send the call at the radio itself", link);
    }
    return radio->khz;
}

Result<void> Sender::send(const SendDsc& command)
{
    if (!command.isConfirmed) {
        return fail("nothing is sent without \"confirmed\": true");
    }
    const auto call = compose(command, m_context, m_context.now());
    const auto khz = command.audioKhz ? *command.audioKhz : tuningOf(command.link);
    if (!call || !khz) {
        return fail(call ? khz.error() : call.error());
    }
    RadioEntry entry = entryOf(*call, *khz, m_context);
    if (command.audioKhz) {
        entry.text = say("{}. Saved as audio", entry.text);
        m_context.log(std::move(entry));
        return {};
    }
    m_context.hub.record(Written{.link = command.link, .text = dsc::writeSentence(*call) + "\r\n"});
    entry.text = say("{}. Passed to radio {}", entry.text, command.link);
    m_context.log(std::move(entry));
    if (call->isAboutDistress() && m_distress.open(command.casualty) != nullptr) {
        constexpr auto steps =
            std::to_array<std::string_view>({"acknowledge", "relay", "acknowledge_relay"});
        m_distress.hear({*call, m_context.now(), *khz, command.link}, false);
        m_distress.markDone(command.casualty, steps.at(static_cast<std::size_t>(command.what)));
    }
    return {};
}

} // namespace watchdeck::gmdss
