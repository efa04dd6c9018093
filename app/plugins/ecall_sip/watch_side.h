#pragma once

#include "core/codec/ecall/call_line.h"

#include <functional>

namespace watchdeck::plugin {

/// The station, as the threads that carry calls see it. None of its functions waits.
class WatchSide {
public:
    using Resolved = std::function<void(const std::vector<std::string>& addresses)>;

    virtual void tell(ecall::CallEvent event) = 0;
    /// Counted and shown as an error of the link.
    virtual void complain(std::string problem) = 0;
    /// False while the watch is behind with the events of this link.
    [[nodiscard]] virtual bool hasRoom() const = 0;
    [[nodiscard]] virtual bool allows(const std::string& host) const = 0;
    /// `resolved` is called later, on the thread of the Loop.
    virtual void resolve(std::string host, Resolved resolved) = 0;

protected:
    virtual ~WatchSide() = default;
};

} // namespace watchdeck::plugin
