#include "core/base/language.h"
#include "core/codec/beacon406/bch.h"
#include "core/codec/beacon406/generations.h"

#include <bit>

namespace watchdeck::beacon406 {
namespace {

/// The two syncs differ in eight bits. Doubt goes to distress.
constexpr int kMaxSelfTestSyncErrors = 2;
constexpr int kMaxSyncErrors = 4;

bool isUserProtocol(const BitFields& bits)
{
    return bits.flag(26);
}

bool isSpareProtocol(const BitFields& bits)
{
    return isUserProtocol(bits) ? bits.number(37, 39) == 0b101 : bits.number(37, 39) == 0;
}

void readProtocol(const BitFields& bits, bool second, Message& message)
{
    message.country = bits.number(27, 36);
    if (isUserProtocol(bits)) {
        message.hexId = bits.hex(26, 85);
        readUserProtocol(bits, second, message);
    } else {
        readLocationProtocol(bits, second, message);
    }
}

/// False if bits 1 to 24 are neither sync.
bool readSync(BitFields& bits, Message& message)
{
    const auto sync = static_cast<std::uint32_t>(bits.number(1, 24));
    const bool selfTest = std::popcount((sync ^ kSelfTestSync) & 0x1FFU) <= kMaxSelfTestSyncErrors;
    const std::uint32_t nearest = selfTest ? kSelfTestSync : kNormalSync;
    if (std::popcount(sync ^ nearest) > kMaxSyncErrors) {
        withhold(message, say("whether it is a self-test: the sync is damaged"));
        return false;
    }
    bits.set(1, 24, nearest);
    message.selfTest = selfTest;
    message.details.push_back({"self_test", selfTest});
    return true;
}

void countErrors(Message& message, std::string_view key, const Code& code, int errors)
{
    message.details.push_back({key, errors});
    message.bitsCorrected += errors;
    message.atCorrectionLimit = message.atCorrectionLimit || errors == code.corrects;
}

/// True if bits 107 to 132 can be trusted.
bool correctSecondField(BitFields& bits, Message& message)
{
    if (isUserProtocol(bits) && bits.number(37, 39) == 0) {
        return false; // Orbitography beacons put other data here.
    }
    BitFields mended = bits;
    const auto errors = correct(kBch2, mended.range(107, 144));
    if (!errors || (*errors > 0 && !isUserProtocol(bits) && !fitsLocationProtocol(mended))) {
        withhold(message, isUserProtocol(bits)
                              ? say("the position: bits 107 to 144 have more than 2 errors")
                              : say("the fine position: bits 107 to 144 have more than 2 errors"));
        message.details.push_back({"bch2_ok", false});
        return false;
    }
    bits = mended;
    countErrors(message, "bch2_errors", kBch2, *errors);
    return true;
}

} // namespace

Result<Message> decodeFirstGeneration(std::string_view hex)
{
    Message message;
    BitFields bits(144);
    if (hex.size() == 15) {
        bits.set(26, bitsOf(hex));
        if (isSpareProtocol(bits)) {
            return fail("{} is not a beacon's ID: its protocol code is not in use", hex);
        }
        readProtocol(bits, false, message);
        return message;
    }

    const int first = hex.size() == 28 || hex.size() == 36 ? 1 : 25;
    const int last = first + 4 * static_cast<int>(hex.size()) - 1;
    bits.set(first, bitsOf(hex));
    if (first != 1 && (hex.starts_with("FFFE2F") || hex.starts_with("FFFED0"))) {
        return fail("the message is cut short: with its sync it has 28 or 36 digits, not {}",
                    hex.size());
    }
    const bool synced = first != 1 || readSync(bits, message);
    const auto errors = correct(kBch1, bits.range(25, 106));
    // One random word in 23 can be corrected, so a corrected one must also make sense.
    if (!errors ||
        (*errors > 0 && (!synced || !isCountry(bits.number(27, 36)) || isSpareProtocol(bits)))) {
        return fail("bits 25 to 106 have more than 3 errors, so identity and position are "
                    "withheld; check the digits");
    }
    if (bits.all(25, 106, false)) {
        return fail("bits 25 to 106 are all zero, which is no beacon's message");
    }
    countErrors(message, "bch1_errors", kBch1, *errors);

    bool second = false;
    if (!bits.flag(25)) {
        message.form = Form::Short;
    } else if (bits.all(113, 144, false) || bits.all(113, 144, true)) {
        message.form = Form::LongTruncated;
        withhold(message, isUserProtocol(bits)
                              ? say("the position: bits 113 to 144 are missing")
                              : say("the fine position: bits 113 to 144 are missing"));
    } else {
        message.form = Form::Long;
        second = correctSecondField(bits, message);
    }
    message.corrected = bits.hex(first, last);
    readProtocol(bits, second, message);
    return message;
}

} // namespace watchdeck::beacon406
