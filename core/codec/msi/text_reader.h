#pragma once

#include "core/codec/msi/message.h"

namespace watchdeck::msi {

/// Cuts what a NAVTEX receiver or an Inmarsat-C terminal prints into messages.
class TextReader {
public:
    explicit TextReader(Medium medium)
        : m_medium(medium)
    {
    }

    /// Appends the messages that the line ends.
    void add(std::string_view line, std::vector<Message>& out);
    /// No more will come of the message in hand.
    void finish(std::vector<Message>& out);
    [[nodiscard]] bool isIdle() const { return !m_message; }

private:
    void addNavtex(std::string_view line, std::vector<Message>& out);
    void addEgc(std::string_view line, std::vector<Message>& out);
    void append(std::string_view line, std::vector<Message>& out);
    void end(bool isWhole, std::vector<Message>& out);

    Medium m_medium;
    std::optional<Message> m_message;
    bool m_hasHeader = false; ///< `ZCZC`, which promises an `NNNN`.
    bool m_hasBody = false;
    bool m_isFromTerminal = false;
};

/// True if the line shows that its file is of that kind.
[[nodiscard]] bool looksLikeNavtex(std::string_view line);
[[nodiscard]] bool looksLikeEgc(std::string_view line);
/// True if it ends in `NNNN`.
[[nodiscard]] bool isLastLine(std::string_view line);
/// Control characters become error marks, and other bytes that are not UTF-8 are read as Latin-1.
[[nodiscard]] std::string plainText(std::string_view bytes);

} // namespace watchdeck::msi
