#pragma once

#include "core/watch/beacons/beacons.h"
#include "core/watch/gmdss/context.h"

namespace watchdeck::gmdss {

/// Makes one alert of all the calls about one vessel in distress, and runs its procedure.
class Distress : public Concern {
public:
    static constexpr std::string_view kType = "dsc";

    explicit Distress(const Context& context);

    /// A sound call about a distress, heard or sent.
    void hear(const HeardCall& heard, bool isExpansion);
    void markDone(const std::string& key, std::string_view step);
    /// Null if it is closed or unknown.
    [[nodiscard]] const Casualty* open(const std::string& key) const;

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;

private:
    [[nodiscard]] Result<void> obey(const DscStep& command);
    /// Records it, and brings its alert and its timer into line.
    void keep(Casualty casualty, bool soundsAgain = false);
    [[nodiscard]] Alert alertOf(const Casualty& casualty) const;
    void join(const BeaconCalls& beacon);
    void close(const Alert& alert);
    void logTimer(const Casualty& casualty);

    Context m_context;
};

} // namespace watchdeck::gmdss
