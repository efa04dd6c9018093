#include "core/anonymous/stand_ins.h"

#include "core/anonymous/words.h"
#include "core/base/language.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace watchdeck::anonymous {

namespace {

constexpr std::size_t kPhoneDigits = 9;
/// The maker's part of each.
constexpr std::size_t kKeptOfImei = 6;
constexpr std::size_t kKeptOfVin = 3;
constexpr std::size_t kBeaconIdDigits = 15;
constexpr std::string_view kBeaconPool = verbatim("AIS beacon");

constexpr auto kLabels =
    std::to_array<std::string_view>({verbatim("Vessel"), verbatim("Aid"), verbatim("Station"),
                                     verbatim("Person"), verbatim("Officer")});

/// The pool of an MMSI, and how many of its digits give its kind and country (ITU-R M.585).
std::pair<std::string, std::size_t> kindOf(std::string_view digits)
{
    if (digits.size() == 9 && digits.starts_with("97")) {
        return {std::string(kBeaconPool), 5};
    }
    std::size_t kept = 3;
    if (digits.starts_with("111")) {
        kept = 6;
    } else if (digits.starts_with("00") || digits.starts_with("98") || digits.starts_with("99")) {
        kept = 5;
    } else if (digits.starts_with('0') || digits.starts_with('8')) {
        kept = 4;
    }
    return {"MMSI " + std::string(digits.substr(0, kept)), kept};
}

std::string_view tailOfPhone(std::string_view digits)
{
    return digits.substr(digits.size() - std::min(digits.size(), kPhoneDigits));
}

std::string padded(std::uint64_t number, std::size_t length)
{
    return fmt::format("{:0{}}", number, length);
}

int numberOf(std::string_view digits)
{
    return static_cast<int>(parseInteger(digits).value_or(0));
}

} // namespace

void StandIns::settle()
{
    m_isSettled = true;
    for (auto& [key, pool] : m_pools) {
        const std::size_t length = key.second;
        // In a crowded pool some must get the code of another.
        double spare = std::pow(10.0, static_cast<double>(length)) - 1 -
                       static_cast<double>(pool.standIns.size());
        for (auto& [original, standIn] : pool.standIns) {
            while (pool.standIns.contains(padded(++pool.last, length)) && spare >= 1) {
                --spare;
            }
            standIn = padded(pool.last, length);
        }
    }
}

std::string StandIns::take(std::string_view pool, std::string_view original)
{
    if (original.empty() || isFull()) {
        return padded(0, original.size()).substr(0, original.size());
    }
    Pool& held = m_pools[{std::string(pool), original.size()}];
    auto found = held.standIns.find(original);
    if (found == held.standIns.end()) {
        ++m_count;
        const std::string standIn =
            m_isSettled ? padded(++held.last, original.size()) : std::string(original);
        found = held.standIns.emplace(original, standIn).first;
    }
    return found->second;
}

bool StandIns::has(std::string_view pool, std::string_view original) const
{
    const auto found = m_pools.find({std::string(pool), original.size()});
    return found != m_pools.end() && found->second.standIns.contains(original);
}

std::string StandIns::counted(std::string_view series, const std::string& key)
{
    auto& numbers = m_series[std::string(series)];
    if (isFull()) {
        return "0";
    }
    const auto [entry, isNew] = numbers.try_emplace(key, numbers.size() + 1);
    m_count += isNew ? 1 : 0;
    return std::to_string(entry->second);
}

Mmsi StandIns::mmsi(Mmsi original)
{
    // DSC gives all nines for an unknown one.
    if (original.value == 0 || original.value == 999'999'999 || original == kOwnShip) {
        return original;
    }
    const std::string digits = original.toString();
    const auto [pool, kept] = kindOf(digits);
    return Mmsi::parse(digits.substr(0, kept) + take(pool, digits.substr(kept))).value_or(Mmsi{});
}

int StandIns::beaconDigits(int original)
{
    return numberOf(take(kBeaconPool, fmt::format("{:04}", original)));
}

int StandIns::imo(int original)
{
    const std::string digits = std::to_string(original);
    return original <= 0 ? 0 : numberOf(digits.front() + take("IMO", digits.substr(1)));
}

std::string StandIns::imei(std::string_view digits)
{
    const std::string kept(digits.substr(0, digits.size() >= 14 ? kKeptOfImei : 0));
    return kept + take("IMEI", digits.substr(kept.size()));
}

std::string StandIns::phone(std::string_view written)
{
    return withLastDigits(written, take("phone", tailOfPhone(digitsIn(written))));
}

std::string StandIns::callSign(std::string_view written)
{
    const std::string key = keyOf(written);
    if (key.empty()) {
        return {};
    }
    // No country has a series that begins with Q. Every 406 MHz protocol can carry this form.
    const int number = numberOf(counted(verbatim("call sign"), key));
    const std::string standIn =
        fmt::format("Q{}{:04}", static_cast<char>('A' + number / 10'000 % 26), number % 10'000);
    lookFor(key, standIn, 3);
    return standIn;
}

std::string StandIns::vin(std::string_view original)
{
    if (original.size() <= kKeptOfVin ||
        original.find_first_not_of(original.front()) == std::string_view::npos) {
        return std::string(original);
    }
    return std::string(original.substr(0, kKeptOfVin)) + take("VIN", original.substr(kKeptOfVin));
}

std::string StandIns::bluetooth(std::string_view hex)
{
    const std::string standIn = take(verbatim("Bluetooth"), toUpper(hex));
    return (toUpper(hex).front() >= 'C' ? 'C' : '4') + standIn.substr(1);
}

std::string StandIns::mailbox(std::string_view address)
{
    return fmt::format("user{}@example.invalid", counted("mailbox", toLower(address)));
}

std::string StandIns::code(std::string_view original)
{
    const std::string key = toUpper(original);
    const bool isNobody = key.find_first_not_of('0') == std::string::npos ||
                          key.find_first_not_of('F') == std::string::npos;
    return isNobody ? std::string(original) : take("code", key);
}

std::uint32_t StandIns::bits(std::uint32_t original, int width)
{
    const std::string standIn = code(fmt::format("{:0{}X}", original, (width + 3) / 4));
    return static_cast<std::uint32_t>(std::stoull(standIn, nullptr, 16));
}

std::string StandIns::name(std::string_view written, Label label)
{
    const std::string key = keyOf(written);
    if (key.empty()) {
        return std::string(written);
    }
    auto found = m_names.find(key);
    if (found == m_names.end()) {
        const std::string_view word = kLabels.at(static_cast<std::size_t>(label));
        std::string standIn = fmt::format("{} {}", word, counted(word, key));
        if (isFull()) {
            return standIn;
        }
        found = m_names.emplace(key, std::move(standIn)).first;
        const bool isPerson = label == Label::Person || label == Label::Officer;
        lookFor(key, found->second, isPerson ? 2 : 3);
        if (isPerson) {
            m_persons.push_back(key);
        }
    }
    return inCaseOf(written, found->second);
}

void StandIns::lookFor(const std::string& key, const std::string& standIn, std::size_t leastLength)
{
    const auto words = split(key, ' ');
    if (key.size() - (words.size() - 1) < leastLength || words.size() > kMaxNameWords ||
        std::ranges::all_of(words, isDigits) || (words.size() == 1 && isCommon(key)) || isFull()) {
        return;
    }
    m_sought.try_emplace(key, standIn);
    for (std::size_t at = key.find(' '); at != std::string::npos; at = key.find(' ', at + 1)) {
        m_starts.insert(key.substr(0, at));
    }
}

void StandIns::findPartsOfNames()
{
    // A name that was cut short on its way must not claim the words of the whole one.
    std::ranges::stable_sort(m_persons, std::greater(), &std::string::size);
    for (const std::string& key : m_persons) {
        for (const std::string_view word : split(key, ' ')) {
            lookFor(std::string(word), m_names.at(key), 3);
        }
    }
}

const std::string* StandIns::findName(const std::string& key) const
{
    const auto found = m_sought.find(key);
    return found == m_sought.end() ? nullptr : &found->second;
}

bool StandIns::knowsMmsi(std::string_view digits) const
{
    const auto [pool, kept] = kindOf(digits);
    return digits.size() >= 9 && has(pool, digits.substr(kept));
}

bool StandIns::knowsImo(std::string_view digits) const
{
    return digits.size() == 7 && has("IMO", digits.substr(1));
}

bool StandIns::knowsPhone(std::string_view digits) const
{
    return has("phone", tailOfPhone(digits));
}

bool StandIns::knowsBluetooth(std::string_view hex) const
{
    return has(verbatim("Bluetooth"), hex);
}

bool StandIns::knowsCode(std::string_view key) const
{
    return has("code", key);
}

const std::string& StandIns::wholeBeaconId(const std::string& id)
{
    std::string& whole = m_beacons[id.substr(0, kBeaconIdDigits)];
    if (id.size() > whole.size()) {
        whole = id;
    }
    return whole;
}

} // namespace watchdeck::anonymous
