#include "app/cli/fact_output.h"

namespace watchdeck {

void FactOutput::print(const Fact& fact, bool saved)
{
    if (fact.isRoutine() && !m_withRoutine) {
        return;
    }
    fact.appendJson(buffer());
    if (!saved && !fact.isRoutine()) {
        buffer().insert(buffer().size() - 1, R"(,"saved":false)");
    }
    endLine();
}

void FactOutput::printError(std::size_t line, std::string_view reason)
{
    JsonWriter json(buffer());
    json.beginObject();
    json.key("kind").string("error");
    json.key("line").integer(static_cast<std::int64_t>(line));
    json.key("reason").string(reason);
    json.endObject();
    endLine();
}

} // namespace watchdeck
