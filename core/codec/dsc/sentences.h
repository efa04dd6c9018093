#pragma once

#include "core/codec/dsc/call.h"

namespace watchdeck::dsc {

/// The body of a `$--DSC` sentence, as a radio gives it out.
[[nodiscard]] Result<Call> readSentence(std::string_view body);
/// Adds the body of a `$--DSE` sentence to the call that it follows. False, and nothing is changed,
/// if it is about another station.
[[nodiscard]] bool expand(std::string_view body, Call& call);
/// The sentence that tells a radio to send the call, with its checksum.
[[nodiscard]] std::string writeSentence(const Call& call);

} // namespace watchdeck::dsc
