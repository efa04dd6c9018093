#pragma once

#include "core/watch/gmdss/distress.h"
#include "core/watch/gmdss/feed.h"

namespace watchdeck::gmdss {

/// Lists and logs each DSC call. It alerts for those that are damaged or not about a distress.
class Calls {
public:
    /// The same call again within this time is a copy.
    static constexpr Duration kCopiesWithin = 1min;
    static constexpr Duration kShownFor = 30min;

    Calls(const Context& context, Distress& distress);

private:
    void receive(const CallReceived& received);
    [[nodiscard]] bool isCopy(const HeardCall& heard) const;
    void damaged(const HeardCall& heard);
    void other(const HeardCall& heard);
    [[nodiscard]] bool isForOthers(const dsc::Call& call) const;

    Context m_context;
    Distress& m_distress;
};

} // namespace watchdeck::gmdss
