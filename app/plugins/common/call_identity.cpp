#include "app/plugins/common/call_identity.h"

#include <QCryptographicHash>
#include <QRandomGenerator>

#include <fmt/core.h>

namespace watchdeck::plugin {

std::string digestOfIdentity(std::string_view token)
{
    return QCryptographicHash::hash(token, QCryptographicHash::Sha256)
        .left(16)
        .toHex()
        .toStdString();
}

std::uint32_t randomNumber()
{
    return QRandomGenerator::system()->generate();
}

std::string randomToken()
{
    QRandomGenerator& source = *QRandomGenerator::system();
    return fmt::format("{:016x}{:016x}", source.generate64(), source.generate64());
}

} // namespace watchdeck::plugin
