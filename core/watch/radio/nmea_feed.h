#pragma once

#include "core/codec/nmea/decoder.h"
#include "core/codec/nmea/sentence.h"
#include "core/watch/hub.h"

namespace watchdeck {

/// Published for each message of type `T` that an NMEA line completes.
template <class T>
struct Received {
    const T& message;
    const std::string& link;
    const std::string& address;
    /// When it was on the air: its logged time if that is believable, else now.
    Time sentAt;
    const std::string& feed; ///< The link and its peer.
};

/// Published on a bridge for a sound sentence that the decoder does not interpret.
struct OtherSentence {
    const nmea::Fields& fields;
    const std::string& link;
};

/// The `nmea` protocol: decodes lines and publishes what they say.
class NmeaFeed {
public:
    /// A logged time further back than this, or in the future, is a wrong clock and is ignored.
    static constexpr Duration kMaxDelay = 12h;

    explicit NmeaFeed(Hub& hub);

private:
    [[nodiscard]] Result<void> receive(const Frame& frame);

    Hub& m_hub;
    nmea::Decoder m_decoder;
    std::vector<nmea::Report> m_reports;
    std::string m_feed;
};

} // namespace watchdeck
