#pragma once

#include "core/codec/msi/text_reader.h"
#include "core/codec/nmea/radio_reader.h"
#include "core/watch/gmdss/casualty.h"
#include "core/watch/hub.h"
#include "core/watch/radio/nmea_feed.h"

namespace watchdeck::gmdss {

/// Published for each DSC call, and again for what an expansion adds to it.
struct CallReceived {
    HeardCall heard;
    bool isExpansion = false;
};

struct MessageReceived {
    const msi::Message& message;
    const std::string& link;
};

/// The `dsc`, `navtex` and `egc` protocols, and the radio sentences of `nmea`.
class Feed : public Concern {
public:
    /// After this much silence, a message that has not ended is taken as it is.
    static constexpr Duration kNavtexWait = 30s;
    static constexpr Duration kEgcWait = 5s;
    /// Senders with a message under way. The one that has waited longest makes room.
    static constexpr std::size_t kMaxSenders = 64;

    explicit Feed(Hub& hub);

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;
    void shiftTimes(Duration by) override;

private:
    struct Sender {
        std::string link;
        Time quietAt;
        nmea::RadioReader sentences;
        std::optional<msi::TextReader> text;
    };

    using Senders = std::map<std::string, Sender>;

    void readSentence(const Received<nmea::RadioSentence>& received);
    [[nodiscard]] Result<void> readSymbols(const Frame& frame);
    void readText(const Frame& frame, msi::Medium medium);
    Sender& obtain(const std::string& key, const std::string& link, Duration wait);
    void finish(Senders::iterator sender);
    void publish(std::vector<msi::Message> messages, const std::string& link);
    /// What the configuration says that the link's radio is tuned to, or 0.
    [[nodiscard]] double tuningOf(const std::string& link) const;

    Hub& m_hub;
    Senders m_senders;
};

} // namespace watchdeck::gmdss
