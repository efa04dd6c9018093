#include "core/anonymous/device_messages.h"

#include "core/anonymous/free_text.h"
#include "core/base/text.h"
#include "core/codec/base_unit/crew_note.h"
#include "core/codec/ble/sighting.h"
#include "core/codec/wire/display_messages.h"
#include "core/codec/wire/psd_messages.h"

namespace watchdeck::anonymous {

namespace {

using namespace base_unit;
using Kind = CrewNote::Kind;

/// Joins the notes that carry one name or one long text, and writes them anew.
class Pieces {
public:
    Pieces(StandIns& standIns, std::string& out)
        : m_standIns(standIns)
        , m_out(out)
    {
    }

    /// False if the note is no such piece.
    bool add(const CrewNote& note)
    {
        const bool isName = note.kind == Kind::Name;
        if (!isName && note.kind != Kind::More && note.kind != Kind::Last) {
            return false;
        }
        if (m_first && ((m_first->kind == Kind::Name) != isName || m_first->device != note.device ||
                        (isName && note.part == 0))) {
            flush();
        }
        m_first = m_first.value_or(note);
        // Blanks at the end of a piece are lost on the way.
        m_text += fmt::format("{:{}}", note.text,
                              isName ? CrewNote::kPartLength : CrewNote::kPieceLength);
        if (note.kind == Kind::Last) {
            flush();
        }
        return true;
    }

    void flush()
    {
        const std::string whole(trim(std::exchange(m_text, {})));
        const auto first = std::exchange(m_first, {});
        if (first && first->kind != Kind::Name) {
            m_out += encodeLongText(rewriteText(m_standIns, whole));
        } else if (first && first->part == 0) {
            const std::string name = m_standIns.name(whole, StandIns::Label::Person);
            for (const CrewNote& note : nameNotes(first->device, name)) {
                m_out += encode(toText(note));
            }
        }
    }

private:
    StandIns& m_standIns;
    std::string& m_out;
    std::optional<CrewNote> m_first;
    std::string m_text;
};

template <class T>
void rewriteMembers(StandIns& standIns, T& message, Home home)
{
    const auto unit = [&](std::uint32_t number) {
        return number == home.original ? home.standIn : standIns.bits(number, 32);
    };
    if constexpr (requires { message.serial; }) {
        message.serial = standIns.bits(message.serial, 32);
    }
    if constexpr (requires { message.home; }) {
        message.home = unit(message.home);
    }
    if constexpr (requires { message.base; }) {
        message.base = unit(message.base);
    }
    if constexpr (requires { message.name; }) {
        message.name = standIns.name(message.name, StandIns::Label::Person);
    }
    if constexpr (requires { message.text; }) {
        message.text = rewriteText(standIns, message.text).substr(0, Order::kMaxTextBytes);
    }
    if constexpr (requires { message.reason; }) {
        message.reason = rewriteText(standIns, message.reason).substr(0, Order::kMaxTextBytes);
    }
}

template <class... Messages>
std::optional<wire::Packet> repack(StandIns& standIns, const wire::Packet& packet, Home home)
{
    std::optional<wire::Packet> changed;
    const auto attempt = [&]<class T>() {
        if (packet.type != T::kType) {
            return;
        }
        if (auto message = wire::unpack<T>(packet)) {
            rewriteMembers(standIns, *message, home);
            changed = wire::pack(*message, packet.sequence);
        }
    };
    (attempt.template operator()<Messages>(), ...);
    return changed;
}

/// One structure of an advertisement, from its type and data in hexadecimal.
std::string structure(const std::string& hex)
{
    return fmt::format("{:02X}{}", hex.size() / 2, hex);
}

std::string structureOf(std::string_view identity)
{
    const auto parts = split(identity, ':');
    if (parts[0] == "ibeacon") {
        return structure(fmt::format("FF4C000215{}{:04X}{:04X}C5", parts[1],
                                     parseInteger(parts[2]).value_or(0),
                                     parseInteger(parts[3]).value_or(0)));
    }
    return parts[0] == "eddystone" ? structure(fmt::format("16AAFE0000{}{}", parts[1], parts[2]))
                                   : "";
}

} // namespace

std::string rewritePayload(StandIns& standIns, std::string_view payload)
{
    std::string out;
    Pieces pieces(standIns, out);
    for (std::size_t at = 0; at < payload.size(); at += kMessageBytes) {
        std::string bytes(payload.substr(at, kMessageBytes));
        Message message = decode(bytes).front();
        if (auto* text = std::get_if<TextMessage>(&message)) {
            const auto note = crewNoteIn(*text);
            if (note && pieces.add(*note)) {
                continue;
            }
            text->text = note ? text->text : rewriteText(standIns, text->text);
            bytes = encode(*text);
        } else if (const auto* bad = std::get_if<BadMessage>(&message)) {
            const std::size_t kept = bad->distress ? 2 : 0;
            bytes = bytes.substr(0, kept) + std::string(bytes.size() - kept, '\xFF');
        }
        pieces.flush();
        out += bytes;
    }
    pieces.flush();
    return out;
}

std::optional<std::string> rewriteOrder(StandIns& standIns, std::string_view bytes)
{
    auto order = decodeOrder(bytes);
    if (order && order->kind == Order::Kind::Text) {
        order->text = rewriteText(standIns, order->text);
    }
    return order ? std::optional(encode(*order)) : std::nullopt;
}

std::optional<wire::Packet> rewritePacket(StandIns& standIns, const wire::Packet& packet, Home home)
{
    using namespace wire;
    return repack<Beat, Answer, RepeaterAlive, UnitStatus, DeviceStatus, AlarmStatus, Receipt, Text,
                  SetPassage, SetPersons, RaiseAlarm, CloseAlarm, Register>(standIns, packet, home);
}

std::optional<std::string> rewriteSighting(StandIns& standIns, std::string_view line)
{
    const auto sighting = ble::parseSighting(line);
    if (!sighting) {
        return trim(line) == "SCAN" ? std::optional<std::string>("SCAN") : std::nullopt;
    }
    std::string data;
    for (const std::string& identity : sighting->identities) {
        data += structureOf(rewriteText(standIns, identity));
    }
    if (sighting->layout == ble::Layout::Eddystone || sighting->batteryMv) {
        data += structure(fmt::format("16AAFE2000{:04X}", sighting->batteryMv.value_or(0)));
    }
    if (sighting->batteryPercent) {
        data += structure(fmt::format("160F18{:02X}", *sighting->batteryPercent));
    }
    if (!sighting->name.empty()) {
        data += structure("09" + toHex(standIns.name(sighting->name, StandIns::Label::Person)));
    }
    const bool isPublic = split(trim(line), ' ')[2] == "public";
    return fmt::format("ADV {} {} {} {}", rewriteText(standIns, sighting->address),
                       isPublic ? "public" : "random", sighting->signalDbm,
                       data.empty() ? "-" : data);
}

} // namespace watchdeck::anonymous
