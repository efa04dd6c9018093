#include "core/codec/sip/refusal.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <map>
#include <set>

namespace watchdeck::sip {

const char* phraseOf(int status)
{
    static const std::map<int, const char*> kPhrases{{200, "OK"},
                                                     {400, "Bad Request"},
                                                     {403, "Forbidden"},
                                                     {405, "Method Not Allowed"},
                                                     {413, "Request Entity Too Large"},
                                                     {420, "Bad Extension"},
                                                     {469, "Bad Info Package"},
                                                     {481, "Call/Transaction Does Not Exist"},
                                                     {486, "Busy Here"},
                                                     {487, "Request Terminated"},
                                                     {488, "Not Acceptable Here"},
                                                     {491, "Request Pending"},
                                                     {500, "Server Internal Error"},
                                                     {503, "Service Unavailable"},
                                                     {505, "Version Not Supported"}};
    const auto found = kPhrases.find(status);
    return found == kPhrases.end() ? "Error" : found->second;
}

std::optional<std::string> refusalOf(std::string_view request)
{
    static const std::set<std::string> kEchoed{"via", "v", "from",    "f",   "to",
                                               "t",   "i", "call-id", "cseq"};
    const std::vector<std::string_view> lines = split(trim(request), '\n');
    if (lines.empty() || lines[0].starts_with("SIP/") || lines[0].starts_with("ACK ")) {
        return std::nullopt;
    }
    const std::string_view version = trim(lines[0]).substr(trim(lines[0]).rfind(' ') + 1);
    const int status = version.starts_with("SIP/") && version != "SIP/2.0" ? 505 : 400;
    std::string response = fmt::format("SIP/2.0 {} {}\r\n", status, phraseOf(status));
    bool hasVia = false;
    for (std::size_t index = 1; index < lines.size() && !trim(lines[index]).empty(); ++index) {
        const std::string name = toLower(trim(lines[index].substr(0, lines[index].find(':'))));
        if (kEchoed.contains(name)) {
            response += fmt::format("{}\r\n", trim(lines[index]));
            hasVia |= name.starts_with('v');
        }
    }
    return hasVia ? std::optional(response + "Content-Length: 0\r\n\r\n") : std::nullopt;
}

} // namespace watchdeck::sip
