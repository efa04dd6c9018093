#pragma once

#include "core/anonymous/device_messages.h"
#include "core/anonymous/members.h"
#include "core/anonymous/sentences.h"
#include "core/codec/homing/short_text.h"
#include "core/watch/input.h"

namespace watchdeck::anonymous {

/// Rewrites the bytes of frames, protocol by protocol.
class Frames {
public:
    /// Of senders in the middle of a text.
    static constexpr std::size_t kMaxSenders = 1024;

    /// `takesOrders` is for a boat, to which `base-unit` frames come from the shore.
    Frames(StandIns& standIns, Members& members, bool takesOrders);

    void setHome(Home home) { m_home = home; }
    /// Empty if it cannot be rewritten safely, as with a protocol that is not known.
    [[nodiscard]] std::optional<Lines> rewrite(const Frame& frame, Time now);
    /// Forgets all that is under way, and says how many NMEA messages never came whole.
    [[nodiscard]] std::size_t finish();

private:
    [[nodiscard]] std::optional<std::string> whole(const Frame& frame, const std::string& sender);
    [[nodiscard]] std::optional<std::string> symbols(std::string_view line);
    [[nodiscard]] std::optional<std::string> packet(std::string_view hex);
    [[nodiscard]] std::string printout(std::string_view text, const std::string& sender);
    [[nodiscard]] std::optional<Lines> homing(std::string_view line);
    [[nodiscard]] std::optional<Lines> advert(std::string_view line);

    StandIns& m_standIns;
    Members& m_members;
    bool m_takesOrders;
    Home m_home;
    Sentences m_sentences;
    std::map<std::string, std::string> m_linesAbove;
    std::map<std::pair<std::uint32_t, bool>, homing::TextJoiner> m_joiners;
};

} // namespace watchdeck::anonymous
