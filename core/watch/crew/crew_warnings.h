#pragma once

#include "core/watch/boat/context.h"

namespace watchdeck {

/// What is wrong with a device short of its loss: silence, a low or flat battery, a one-way link,
/// or not being watched at sea.
class CrewWarnings : public Concern {
public:
    static constexpr int kLowPercent = 20;
    /// A coin cell recovers in the warm, so the warning ends only well above where it began.
    static constexpr int kGoodPercent = 40;

    explicit CrewWarnings(const BoatContext& context);

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;

private:
    /// From when its wearer's being unwatched is a warning. Empty if it will not be.
    [[nodiscard]] std::optional<Time> unwatchedFrom(const Member& member) const;
    void judge(const Member& member);
    void keep(const Member& member, std::string_view type, bool isWanted,
              const std::function<void(Alert&)>& word);

    BoatContext m_context;
};

} // namespace watchdeck
