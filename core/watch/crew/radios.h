#pragma once

#include "core/watch/boat/context.h"

namespace watchdeck {

/// A link by which personal devices are heard.
struct Radio {
    static constexpr std::string_view kKind = "crew_radio";
    std::string link;
    bool scans = false; ///< It proves each second that it is listening.
    bool deaf = false;
    Time goodAt; ///< When it was last known to be listening.
    std::optional<Time> alarmAt;
    /// Its deaf time up to `goodAt`, less the time for which it has listened since.
    Duration lost{};

    static void fields(auto& self, auto& field)
    {
        field.required("link", self.link);
        field("scans", self.scans);
        field("deaf", self.deaf);
        field("good_t", self.goodAt);
        field("alarm_t", self.alarmAt);
        field("lost_s", self.lost);
    }
};

/// Published when a radio fails, and when it listens again. `goodAt` is from before the failure.
struct RadioChanged {
    const Radio& radio;
    bool deaf = false;
};

/// Tells a failed radio from a silent crew, and raises the equipment alarm.
class Radios : public Concern {
public:
    static constexpr Duration kScanLife = 2500ms;
    /// The deaf time that raises the alarm, in one piece or several. After a start it is
    /// kStartGrace.
    static constexpr Duration kGrace = 5s;
    static constexpr Duration kStartGrace = 15s;

    explicit Radios(const BoatContext& context);

    /// The link has brought something sound.
    void hear(const std::string& link, bool scans);
    [[nodiscard]] bool isDeaf(const std::string& link) const;
    /// The alarm, for a radio that is not ours to watch.
    void raise(const std::string& link) const;
    void clear(const std::string& link) const;

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;
    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    void followLinks();
    void fail(Radio radio);
    [[nodiscard]] bool isNeeded(const Radio& radio) const;

    BoatContext m_context;
    std::map<std::string, Radio> m_radios;
};

} // namespace watchdeck
