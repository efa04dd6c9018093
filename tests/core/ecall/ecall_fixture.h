#pragma once

#include "core/watch/ecall/commands.h"
#include "core/watch/ecall/ecalls.h"
#include "tests/core/watch_fixture.h"

namespace watchdeck::ecall {

inline constexpr std::string_view kVin = "WVWZZZ1JZXW000001";
inline constexpr std::string_view kOtherVin = "WVWZZZ1JZXW000002";

/// A crash of a petrol and electric car with two people in it.
[[nodiscard]] Msd crashOf(std::string_view vin = kVin, Position place = kOrigin,
                          Time time = kStart);
/// Its first `bytes`, in hexadecimal.
[[nodiscard]] std::string hexOf(const Msd& msd, std::size_t bytes = Msd::kMaxBytes);

class EcallTest : public WatchTest {
protected:
    void tell(const CallEvent& event);
    /// A call comes, named `c1`, `c2` and so on. Returns its name.
    std::string ring(CallEvent event);
    void drop(const std::string& call);
    /// A call comes and drops, and ten seconds pass.
    void ringAndDrop(CallEvent event);

    [[nodiscard]] const Ecalls& ecalls() { return watch().ecalls(); }
    [[nodiscard]] const Session& session(SessionId id = 1) { return ecalls().all().at(id); }
    /// What the link was ordered since the last call, each as `talk c1`.
    [[nodiscard]] std::vector<std::string> orders();

private:
    int m_calls = 0;
};

} // namespace watchdeck::ecall
