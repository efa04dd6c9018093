#include "core/anonymous/ais_payload.h"

#include "core/anonymous/free_text.h"
#include "core/anonymous/words.h"
#include "core/base/text.h"
#include "core/codec/ais/bits.h"
#include "core/codec/ais/decoder.h"

#include <algorithm>

// Offsets are those of ITU-R M.1371, annex 8.

namespace watchdeck::anonymous {

namespace {

using Label = StandIns::Label;

constexpr int kOneSlot = 168;

class Recoder {
public:
    Recoder(StandIns& standIns, const ais::Bits& bits)
        : m_standIns(standIns)
        , m_original(bits)
    {
        for (int at = 0; at < bits.size(); ++at) {
            m_bits.push_back(bits.flag(at));
        }
    }

    void recode(const ais::Message& message)
    {
        for (const int offset : identitiesOf(message)) {
            const Mmsi original{static_cast<std::uint32_t>(m_original.number(offset, 30))};
            put(offset, 30, m_standIns.mmsi(original).value);
        }
        if (message.binary) {
            const int end = m_original.size() - (message.type == 26 ? 20 : 0);
            put(end - message.binary->bitCount, message.binary->bitCount, 0);
        } else if (message.type == 12 || message.type == 14) {
            const int start = message.type == 12 ? 72 : 40;
            const std::string text =
                rewriteText(m_standIns, message.text).substr(0, ais::Bits::kMaxCharacters - 12);
            m_bits.resize(static_cast<std::size_t>(start) + 6 * text.size());
            putText(start, static_cast<int>(text.size()), text);
        } else {
            recodeParticulars(message);
        }
    }

    [[nodiscard]] AisPayload payload() const
    {
        AisPayload payload{{}, static_cast<int>((6 - m_bits.size() % 6) % 6)};
        for (std::size_t at = 0; at < m_bits.size(); at += 6) {
            int value = 0;
            for (std::size_t bit = at; bit < at + 6; ++bit) {
                value = 2 * value + (bit < m_bits.size() && m_bits[bit] ? 1 : 0);
            }
            payload.characters += static_cast<char>(value + (value < 40 ? 48 : 56));
        }
        return payload;
    }

private:
    [[nodiscard]] std::vector<int> identitiesOf(const ais::Message& message) const
    {
        if (message.type == 7 || message.type == 13) {
            return {8, 40, 72, 104, 136};
        }
        if (message.type == 15 || message.type == 16) {
            return {8, 40, message.type == 15 ? 110 : 92};
        }
        if (message.type == 22 && m_original.flag(139)) {
            return {8, 69, 104};
        }
        if (message.addressee || message.motherShip) {
            return {8, message.addressee ? 40 : 132};
        }
        return {8};
    }

    void recodeParticulars(const ais::Message& message)
    {
        const std::string name =
            isDigits(keyOf(message.name))
                ? rewriteText(m_standIns, message.name)
                : m_standIns.name(message.name, message.type == 21 ? Label::Aid : Label::Vessel);
        // Whatever follows the last field is cut off.
        int size = kOneSlot;
        if (message.type == 5) {
            size = 424;
            put(40, 30, static_cast<std::uint32_t>(m_standIns.imo(message.imo.value_or(0))));
            putText(70, 7, m_standIns.callSign(message.callSign));
            putText(112, 20, name);
            putText(302, 20, rewriteText(m_standIns, message.destination));
        } else if (message.type == 19 || message.type == 21) {
            size = message.type == 19 ? 312 : 272;
            putText(message.type == 19 ? 143 : 43, 20, name);
        } else if (message.part == 'A') {
            size = 160;
            putText(40, 20, name);
        } else if (message.part == 'B') {
            put(48, 42, 0); // The maker and serial number of the transponder.
            putText(90, 7, m_standIns.callSign(message.callSign));
        }
        m_bits.resize(std::min(m_bits.size(), static_cast<std::size_t>(size)));
    }

    /// As much of it as the message has room for.
    void put(int offset, int width, std::uint32_t value)
    {
        for (int at = offset + width - 1; at >= offset; --at, value >>= 1) {
            if (std::cmp_less(at, m_bits.size())) {
                m_bits[static_cast<std::size_t>(at)] = (value & 1U) != 0;
            }
        }
    }

    void putText(int offset, int characters, std::string_view text)
    {
        std::string plain = toUpper(text);
        plain.resize(static_cast<std::size_t>(characters), '@');
        for (const char character : plain) {
            put(offset, 6, static_cast<std::uint32_t>(character) & 63U);
            offset += 6;
        }
    }

    StandIns& m_standIns;
    const ais::Bits& m_original;
    std::vector<bool> m_bits;
};

} // namespace

std::optional<AisPayload> rewriteAis(StandIns& standIns, std::string_view characters, int fillBits)
{
    ais::Message message;
    if (!ais::decode(characters, fillBits, message)) {
        return std::nullopt;
    }
    const ais::Bits bits(characters, fillBits);
    Recoder recoder(standIns, bits);
    recoder.recode(message);
    return recoder.payload();
}

} // namespace watchdeck::anonymous
