#pragma once

#include "app/station/links/protocols.h"
#include "core/codec/wire/packet.h"

#include <string>
#include <vector>

namespace watchdeck {

/// Cuts one peer's bytes into lines at LF, CRLF or CR. Empty lines are left out. A protocol of
/// packets or of messages has a line for each.
class LineFramer {
public:
    static constexpr std::size_t kMaxLineBytes = Protocol{}.maxLineBytes;

    struct Output {
        std::vector<std::string> lines;
        int overlongLines = 0; ///< Of these, only the whole messages in them are in `lines`.
    };

    explicit LineFramer(const Protocol& protocol)
        : m_protocol(&protocol)
    {
    }

    void add(std::string_view bytes, Output& out);
    /// Nothing more will come: what is waiting is a line.
    void finish(Output& out);
    /// Nothing has come for a while: what is waiting is a line if it ends in a whole message.
    void pause(Output& out);
    [[nodiscard]] bool isIdle() const
    {
        return m_line.empty() && !m_isOverlong && m_packets.isIdle();
    }

private:
    void extend(std::string_view bytes, Output& out);
    void gather(std::string_view bytes, Output& out);
    void rescueMessages(Output& out);

    const Protocol* m_protocol;
    wire::Deframer m_packets;
    std::string m_line;
    bool m_isOverlong = false;
};

} // namespace watchdeck
