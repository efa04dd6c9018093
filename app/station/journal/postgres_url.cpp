#include "app/station/journal/postgres_url.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <libpq-fe.h>

#include <algorithm>
#include <array>
#include <map>

namespace watchdeck {

namespace {

using Options = std::map<std::string, std::string>;

/// libpq's other form, `host=db password=x`, also if it is mistyped.
bool isKeywordString(std::string_view journal)
{
    constexpr auto kKeys = std::to_array<std::string_view>(
        {"host", "hostaddr", "port", "dbname", "user", "service", "sslmode", "passfile"});
    const std::string text = toLower(journal);
    const std::size_t equals = text.find('=');
    const std::string_view key = trim(std::string_view(text).substr(0, equals));
    return equals != std::string::npos && key.find_first_of("/:") == std::string_view::npos &&
           (std::ranges::count(kKeys, key) > 0 || text.find("password") != std::string::npos);
}

Result<Options> optionsOf(const std::string& url)
{
    if (isKeywordString(url)) {
        return fail("is written as key=value pairs, which are not read: write "
                    "postgresql://USER@HOST:PORT/DATABASE");
    }
    if (!url.starts_with("postgresql://") && !url.starts_with("postgres://")) {
        return fail("must be the path of a file, or start with postgresql://");
    }
    // The rest of a password with one of these in it would be taken for a host or a database, and
    // then be quoted in an error.
    const std::size_t at = url.rfind('@');
    const bool isMisplaced =
        at != std::string::npos &&
        (url.find('@') != at || url.find_first_of("/?", url.find("://") + 3) < at);
    PQconninfoOption* parsed = isMisplaced ? nullptr : PQconninfoParse(url.c_str(), nullptr);
    Options options;
    for (const auto* option = parsed; option != nullptr && option->keyword != nullptr; ++option) {
        options[option->keyword] = option->val != nullptr ? option->val : "";
    }
    PQconninfoFree(parsed);
    if (options.empty() || options["port"].find_first_not_of("0123456789,") != std::string::npos) {
        return fail("is not a sound URL: write postgresql://USER:PASSWORD@HOST:PORT/DATABASE, with "
                    "%40 for @, %2F for /, %3F for ? and %25 for % in a name or a password");
    }
    return options;
}

} // namespace

bool isDatabaseUrl(std::string_view journal)
{
    return journal.find("://") != std::string_view::npos || journal.starts_with("postgres:") ||
           journal.starts_with("postgresql:") || isKeywordString(journal);
}

Result<void> checkDatabaseUrl(const std::string& url)
{
    return optionsOf(url).map([](const Options&) {});
}

std::string nameOfJournal(const std::string& journal)
{
    if (!isDatabaseUrl(journal)) {
        return journal;
    }
    auto options = optionsOf(journal);
    if (!options) {
        return say("the journal's URL");
    }
    const std::string& host = (*options)["host"];
    const std::string& port = (*options)["port"];
    return fmt::format("postgresql://{}{}{}/{}", host.starts_with('/') ? "" : host,
                       port.empty() ? "" : ":", port, (*options)["dbname"]);
}

} // namespace watchdeck
