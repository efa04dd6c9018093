#pragma once

// The bodies of NG-eCall messages, and the headers that announce their parts.

#include "core/codec/sip/control.h"
#include "core/codec/sip/multipart.h"
#include "core/geo/position.h"

namespace watchdeck::sip {

inline constexpr const char* kSdpType = "application/sdp";
inline constexpr const char* kMsdType = "application/EmergencyCallData.eCall.MSD";
inline constexpr const char* kControlType = "application/EmergencyCallData.Control+xml";
/// The MSD's purpose in Call-Info, and the name of the INFO package.
inline constexpr const char* kMsdPackage = "EmergencyCallData.eCall.MSD";

struct CallBody {
    std::optional<std::string> sdp;
    /// Present but empty if one was announced and is not there.
    std::optional<std::string> msd;
    std::string msdId;
    std::optional<Position> position;
    std::optional<Control> control;

    /// Whether the MSD may be acknowledged as received.
    [[nodiscard]] bool hasWholeMsd() const;
};

/// The MSD is the part that Call-Info names or, failing that, the first of its type.
[[nodiscard]] CallBody readCallBody(const Part& body,
                                    const std::vector<std::string_view>& callInfo);

/// What we add to the lines that every message has.
struct Content {
    std::string headers; ///< Each with its line end.
    std::vector<Part> parts;

    void addHeader(std::string_view name, std::string_view value);
    /// Each is announced in Call-Info.
    void addControl(std::string xml, const std::string& id);
    void addMsd(std::string bytes, const std::string& id, bool isOptional);
    /// To the end of the message. SDP alone is sent bare, and all else as a multipart.
    [[nodiscard]] std::string toString() const;
};

} // namespace watchdeck::sip
