#include "core/anonymous/words.h"

#include "core/base/text.h"
#include "core/codec/base_unit/crew_note.h"

#include <algorithm>
#include <set>

namespace watchdeck::anonymous {

namespace {

/// Only English is read back by the watch. Of other languages it has just the word of `Device 3`,
/// which stands for a wearer with no name: every further word would let a name through.
constexpr std::string_view kCommon =
    "A ACTIVE AGROUND AID AIS ALARM ALERT ALL AN AND AREA AT BEACON BOARD BOAT BOUNDED BRIDGE BUOY "
    "BY CALL CANCEL CANCELLED CASE CENTRE CIRCLE COAST COMPUTED CONFIRMED CREW DESK DEVICE "
    "DISTRESS DOA DOPPLER DSC EAST ECALL EGC ENCODED EPIRB FIRE FOR FROM GALE IMEI IN LOST LTD MAN "
    "MAYDAY MEMBER MILES MMSI MOB MR MRS NAVAREA NAVTEX NIL NNNN NO NONE NORTH NOT OCCUPANT "
    "OCCUPANTS OF OFFICER ON OVERBOARD OWN OWNER PAN PERSON PERSONS PLB POB POSITION PSD PSDIU "
    "RADIO RADIUS RELAY RESCUE SAFETY SAR SART SEA SECURITE SHIP SHORE SKIPPER SOMEONE SOUTH "
    "STATION STORM TEST THE TO UNIT UNKNOWN URGENCY UTC VESSEL WARNING WATCH WATCHDECK WEARER WEST "
    "WIND WITHIN ZCZC APPAREIL DISPOSITIF DISPOSITIVO";

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool isOfWord(std::string_view character)
{
    const auto first = static_cast<unsigned char>(character.front());
    if (first < 0x80) {
        return isDigit(character.front()) || ((first | 0x20) >= 'a' && (first | 0x20) <= 'z');
    }
    // The signs of Latin-1 and general punctuation begin with these.
    return first != 0xC2 && first != 0xE2;
}

std::string folded(std::string_view character)
{
    if (character.size() == 1) {
        return toUpper(character);
    }
    const std::string plain = base_unit::sendable(character);
    return plain == "?" ? std::string(character) : plain;
}

} // namespace

std::vector<Word> wordsOf(std::string_view text)
{
    std::vector<Word> words;
    for (std::size_t at = 0; at < text.size();) {
        const std::string_view character =
            text.substr(at, std::max<std::size_t>(utf8Length(text.substr(at)), 1));
        if (isOfWord(character)) {
            if (words.empty() || words.back().end != at) {
                words.push_back({at});
            }
            words.back().key += folded(character);
            words.back().end = at + character.size();
        }
        at += character.size();
    }
    return words;
}

std::string keyOf(std::string_view text)
{
    std::string key;
    for (const Word& word : wordsOf(text)) {
        key.append(key.empty() ? "" : " ").append(word.key);
    }
    return key;
}

bool isCommon(std::string_view key)
{
    static const auto kWords = [] {
        const auto list = split(kCommon, ' ');
        return std::set(list.begin(), list.end());
    }();
    return kWords.contains(key) || isDigits(key);
}

std::string inCaseOf(std::string_view written, const std::string& standIn)
{
    return toUpper(written) == written ? toUpper(standIn) : standIn;
}

bool isHex(std::string_view key)
{
    return !key.empty() && key.find_first_not_of("0123456789ABCDEF") == std::string_view::npos;
}

std::string digitsIn(std::string_view text)
{
    std::string digits;
    std::ranges::copy_if(text, std::back_inserter(digits), isDigit);
    return digits;
}

std::string withLastDigits(std::string_view text, std::string_view digits)
{
    std::string changed(text);
    for (auto at = changed.rbegin(); at != changed.rend() && !digits.empty(); ++at) {
        if (isDigit(*at)) {
            *at = digits.back();
            digits.remove_suffix(1);
        }
    }
    return changed;
}

} // namespace watchdeck::anonymous
