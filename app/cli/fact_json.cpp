#include "app/cli/fact_json.h"

namespace watchdeck {

void appendFact(std::string& text, const Fact& fact, bool saved)
{
    fact.appendJson(text);
    if (!saved && !fact.isRoutine()) {
        text.insert(text.size() - 1, R"(,"saved":false)");
    }
}

void appendError(std::string& text, std::size_t line, std::string_view reason)
{
    JsonWriter json(text);
    json.beginObject();
    json.key("kind").string("error");
    json.key("line").integer(static_cast<std::int64_t>(line));
    json.key("reason").string(reason);
    json.endObject();
}

} // namespace watchdeck
