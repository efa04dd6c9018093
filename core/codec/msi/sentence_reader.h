#pragma once

#include "core/codec/msi/message.h"

#include <map>

namespace watchdeck::msi {

/// Joins one receiver's `NRX` sentences, and its `SM1` to `SM4` and `SMB`, into messages.
class SentenceReader {
public:
    /// Unfinished messages. The oldest is given as it is to make room.
    static constexpr std::size_t kMaxOpen = 16;

    [[nodiscard]] static bool takes(std::string_view kind);

    /// Appends the messages that the sentence's body ends.
    [[nodiscard]] Result<void> add(std::string_view body, std::vector<Message>& out);
    /// Appends those that still lack a part, marked as cut.
    void finish(std::vector<Message>& out);
    [[nodiscard]] bool isIdle() const { return m_open.empty(); }

private:
    struct Open {
        std::string key;
        Message message;
        std::int64_t total = 0;
        std::map<std::int64_t, std::string> parts;
        std::size_t bytes = 0;
        bool hasHeading = false;
    };

    struct Part {
        std::string key;
        std::string_view total;
        std::string_view number;
        std::string text;
        std::optional<Message> heading;
    };

    [[nodiscard]] Result<void> addPart(Medium medium, Part part, std::vector<Message>& out);
    Open& obtain(Medium medium, const std::string& key, std::vector<Message>& out);
    void close(const std::string& key, std::vector<Message>& out);

    std::vector<Open> m_open;
};

} // namespace watchdeck::msi
