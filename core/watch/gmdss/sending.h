#pragma once

#include "core/watch/gmdss/context.h"

namespace watchdeck {
class LinkHealth;
}

namespace watchdeck::gmdss {

class Distress;

/// The call that the command asks for.
[[nodiscard]] Result<dsc::Call> compose(const SendDsc& command, const Knowledge& knowledge,
                                        Time now);
/// What the officer should weigh before confirming it. May be empty.
[[nodiscard]] std::string cautionFor(const SendDsc& command, const Knowledge& knowledge, Time now);

/// The only way by which a DSC call reaches a radio.
class Sender {
public:
    Sender(const Context& context, const LinkHealth& links, Distress& distress);

private:
    [[nodiscard]] Result<void> send(const SendDsc& command);
    [[nodiscard]] Result<double> tuningOf(const std::string& link) const;

    Context m_context;
    const LinkHealth& m_links;
    Distress& m_distress;
};

} // namespace watchdeck::gmdss
