#pragma once

#include "app/cli/output.h"
#include "app/cli/record_writer.h"

#include <memory>

namespace watchdeck {

/// The records of one input.
class Records {
public:
    /// `file` is added to each record unless it is empty.
    Records(Output& output, std::string_view file)
        : m_output(output)
        , m_file(file)
    {
    }

    /// `writeFields` is given the record's RecordWriter.
    void add(std::string_view kind, std::size_t line, const auto& writeFields)
    {
        RecordWriter field(m_output.buffer(), kind);
        field("file", m_file);
        field("line", static_cast<std::int64_t>(line));
        writeFields(field);
        field.finish();
        m_output.endLine();
    }

    void error(std::size_t line, std::string_view reason)
    {
        add("error", line, [&](RecordWriter& field) { field("reason", reason); });
    }

private:
    Output& m_output;
    std::string_view m_file;
};

/// Turns the lines of one input into records. It is given every line, in order.
class LineDecoder {
public:
    virtual ~LineDecoder() = default;

    virtual void decode(std::string_view line, std::size_t number, Records& records) = 0;
    /// No more may come for a while.
    virtual void pause(Records& /*records*/) {}
    /// The input has ended.
    virtual void finish(Records& records) = 0;
};

/// A row of decode's table of formats.
struct DecodeFormat {
    std::string_view name;
    /// True if the line shows that the input is in this format.
    bool (*recognises)(std::string_view line);
    std::unique_ptr<LineDecoder> (*makeDecoder)();
};

} // namespace watchdeck
