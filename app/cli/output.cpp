#include "app/cli/output.h"

#include <cerrno>
#include <cstdio>
#include <system_error>

#include <poll.h>
#include <unistd.h>

namespace watchdeck {

std::string messageLine(std::string_view message)
{
    return fmt::format("watchdeck-cli: {}\n", message);
}

void printMessage(std::string_view message)
{
    std::fputs(messageLine(message).c_str(), stderr);
}

void Output::endLine()
{
    constexpr std::size_t blockBytes = 60000; // Just under what a pipe holds.
    m_buffer += '\n';
    if (m_buffer.size() >= blockBytes) {
        flush();
    }
}

void Output::flush()
{
    for (std::string_view rest = m_buffer; !rest.empty() && m_status;) {
        if (const ssize_t count = ::write(STDOUT_FILENO, rest.data(), rest.size()); count >= 0) {
            rest.remove_prefix(static_cast<std::size_t>(count));
        } else if (errno == EAGAIN) {
            pollfd wanted{STDOUT_FILENO, POLLOUT, 0};
            ::poll(&wanted, 1, -1);
        } else if (errno != EINTR) {
            m_status = fail("cannot write the output: {}", std::generic_category().message(errno));
        }
    }
    m_buffer.clear();
}

} // namespace watchdeck
