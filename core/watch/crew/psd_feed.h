#pragma once

#include "core/codec/wire/psd_messages.h"
#include "core/watch/crew/silence_watch.h"

namespace watchdeck {

/// What two-way devices and repeaters know this vessel by. Never 0.
[[nodiscard]] std::uint32_t baseIdentityOf(const Settings::Boat& boat);

/// The `psd` protocol: the base unit's end of the link with two-way devices and repeaters.
class PsdFeed : public Concern {
public:
    static constexpr Duration kRepeaterLife = 30s;

    PsdFeed(const BoatContext& context, Radios& radios, SilenceWatch& silence);

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;
    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    [[nodiscard]] Result<void> receive(const Frame& frame);
    void hear(const wire::Beat& beat, const Frame& frame, std::uint8_t sequence);
    void hearStranger(const wire::Beat& beat, const Signal& signal);
    void followLink(const Member& member, const wire::Beat& beat, Signal signal);
    void followTalk(const Member& member, const wire::Beat& beat);
    [[nodiscard]] wire::Answer answerFor(const Member& member) const;
    void probe(const Member& member);

    BoatContext m_context;
    Radios& m_radios;
    SilenceWatch& m_silence;
    std::uint32_t m_identity;
    std::map<int, Time> m_repeaters; ///< When each was last heard.
};

} // namespace watchdeck
