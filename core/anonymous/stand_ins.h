#pragma once

#include "core/codec/ais/mmsi.h"

#include <map>
#include <set>
#include <vector>

namespace watchdeck::anonymous {

/// What stands for each identity. Stand-ins are counted off, and never computed from the original,
/// so there is no key to guess. Everything is shown to it twice: before settle() it only learns,
/// and gives codes back as they are. It can then keep their order, on which the numbers of
/// simultaneous alerts depend, and avoid giving one the code of another.
class StandIns {
public:
    enum class Label { Vessel, Aid, Station, Person, Officer };
    static constexpr std::size_t kMaxIdentities = 2'000'000;
    static constexpr std::size_t kMaxNameWords = 8;

    void settle();
    /// Past the limit nothing more is learnt, and what comes out is not to be used.
    [[nodiscard]] bool isFull() const { return m_count >= kMaxIdentities; }

    /// It keeps its kind and its country.
    [[nodiscard]] Mmsi mmsi(Mmsi original);
    /// The last four digits of an AIS beacon's MMSI, which a 406 MHz message may carry too.
    [[nodiscard]] int beaconDigits(int original);
    [[nodiscard]] int imo(int original);
    [[nodiscard]] std::string imei(std::string_view digits);
    /// In any spelling, which it keeps, as it does all before the last nine digits.
    [[nodiscard]] std::string phone(std::string_view written);
    [[nodiscard]] std::string callSign(std::string_view written);
    /// It keeps its maker.
    [[nodiscard]] std::string vin(std::string_view original);
    /// Twelve digits. It stays fixed or changing, as it was.
    [[nodiscard]] std::string bluetooth(std::string_view hex);
    /// `user@host`, of SIP or e-mail.
    [[nodiscard]] std::string mailbox(std::string_view address);
    /// Any other code: decimal digits of the same length. All zeros and all Fs are nobody's.
    [[nodiscard]] std::string code(std::string_view original);
    [[nodiscard]] std::uint32_t bits(std::uint32_t original, int width);
    [[nodiscard]] std::string name(std::string_view written, Label label);

    [[nodiscard]] bool knowsMmsi(std::string_view digits) const;
    [[nodiscard]] bool knowsImo(std::string_view digits) const;
    [[nodiscard]] bool knowsPhone(std::string_view digits) const;
    [[nodiscard]] bool knowsBluetooth(std::string_view hex) const;
    [[nodiscard]] bool knowsCode(std::string_view key) const;
    /// By keyOf(). Null unless it is a name or call sign that is safe to look for in a text.
    [[nodiscard]] const std::string* findName(const std::string& key) const;
    [[nodiscard]] bool beginsName(const std::string& key) const { return m_starts.contains(key); }
    /// From now on, each word of a person's name is found by itself.
    void findPartsOfNames();

    /// Notes a 406 MHz ID, and gives the longest known that begins with the same 15 digits.
    const std::string& wholeBeaconId(const std::string& id);
    [[nodiscard]] bool knowsBeacon(const std::string& id) const { return m_beacons.contains(id); }

private:
    /// Originals of one length.
    struct Pool {
        std::map<std::string, std::string, std::less<>> standIns;
        std::uint64_t last = 0;
    };
    using PoolKey = std::pair<std::string, std::size_t>;

    [[nodiscard]] std::string take(std::string_view pool, std::string_view original);
    [[nodiscard]] bool has(std::string_view pool, std::string_view original) const;
    [[nodiscard]] std::string counted(std::string_view series, const std::string& key);
    void lookFor(const std::string& key, const std::string& standIn, std::size_t leastLength);

    bool m_isSettled = false;
    std::size_t m_count = 0;
    std::map<PoolKey, Pool> m_pools;
    std::map<std::string, std::map<std::string, std::size_t>, std::less<>> m_series;
    std::map<std::string, std::string> m_names;
    std::vector<std::string> m_persons;
    std::map<std::string, std::string> m_sought;
    std::set<std::string> m_starts;
    std::map<std::string, std::string> m_beacons;
};

} // namespace watchdeck::anonymous
