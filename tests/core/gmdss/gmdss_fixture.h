#pragma once

#include "core/watch/gmdss/context.h"
#include "tests/core/watch_fixture.h"

namespace watchdeck::gmdss {

class GmdssTest : public WatchTest {
protected:
    [[nodiscard]] const State& state() { return watch().gmdss(); }
    [[nodiscard]] Knowledge knowledge() { return Knowledge::of(watch()); }

    [[nodiscard]] std::string log()
    {
        std::string text;
        for (const RadioEntry& entry : state().log) {
            text += entry.describe().text + '\n';
        }
        return text;
    }

    void receive(const std::string& protocol, const std::string& text)
    {
        EXPECT_EQ(refusal(handle({now(), Frame{protocol, protocol, {}, text}})), "");
    }
};

} // namespace watchdeck::gmdss
