#pragma once

#include "core/codec/nmea/annotations.h"

#include <string>
#include <vector>

namespace watchdeck::nmea {

/// One sentence of a multi-part AIS message.
struct Part {
    std::string_view feed;
    std::string_view address;
    std::string_view sequence;
    std::string_view channel;
    std::string_view payload;
    int number = 0;
    int total = 0;
    std::size_t line = 0;
};

/// Joins the parts of AIS messages, which may be interleaved across channels and stations.
class Assembler {
public:
    static constexpr std::size_t kMaxPending = 1024;
    static constexpr Duration kPatience = 10s;

    /// The whole payload if this was the last part; `annotations` then gains what only the first
    /// part had. Both are good until the next call.
    [[nodiscard]] Result<std::optional<std::string_view>> add(const Part& part, Time now,
                                                              Annotations& annotations);

    void abandonAll();
    /// The first lines of the messages given up since the last call.
    [[nodiscard]] std::vector<std::size_t> takeAbandoned();

private:
    struct Pending {
        std::string feed;
        std::string key; ///< Address, sequence, channel and total.
        std::string station;
        std::string group;
        std::string payload;
        std::optional<Time> loggedAt;
        Time startedAt;
        int parts = 0;
        std::size_t line = 0;
    };

    void expire(Time now);
    void start(const Part& part, Time now, const Annotations& annotations);
    [[nodiscard]] int likeness(const Pending& pending, const Part& part,
                               const Annotations& annotations) const;
    Pending& release(std::size_t index);
    void abandon(std::size_t index);

    /// The first m_used are waiting; the rest keep their storage for the next message.
    std::vector<Pending> m_slots;
    std::size_t m_used = 0;
    std::string m_key;
    std::vector<std::size_t> m_abandoned;
};

} // namespace watchdeck::nmea
