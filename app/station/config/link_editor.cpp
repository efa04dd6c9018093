#include "app/station/config/link_editor.h"

#include "app/station/config/config_parser.h"
#include "app/station/links/link_settings.h"
#include "app/station/links/plugin_registry.h"
#include "app/station/links/protocols.h"

#include <QRegularExpression>

#include <toml++/toml.h>

// toml++ can write a table back, but without its comments and layout. So the text itself is
// edited, at the places where the parser found each key.

namespace watchdeck {
namespace {

using Keys = QList<std::pair<QString, QVariant>>;

std::string quote(const std::string& text)
{
    std::string out = "\"";
    for (const char c : text) {
        if (c == '"' || c == '\\') {
            out += {'\\', c};
        } else if (static_cast<unsigned char>(c) < 0x20 || c == 0x7F) {
            out += fmt::format("\\u{:04X}", static_cast<int>(c));
        } else {
            out += c;
        }
    }
    return out + '"';
}

/// The [[link]] blocks of a text that is valid TOML, and stays so.
class Blocks {
public:
    explicit Blocks(std::string text)
        : m_text(std::move(text))
        , m_lineEnd(m_text.find("\r\n") == std::string::npos ? "\n" : "\r\n")
        , m_root(toml::parse(m_text))
    {
    }

    [[nodiscard]] const std::string& text() const { return m_text; }

    /// False for `link = [{...}]`.
    [[nodiscard]] bool areEditable() const
    {
        const toml::array* links = m_root["link"].as_array();
        return !links || (!links->empty() && !block(0).is_inline());
    }

    void append()
    {
        const std::string gap =
            m_text.empty() || m_text.ends_with(m_lineEnd + m_lineEnd) ? "" : m_lineEnd;
        insertLine(m_text.size(), gap + "[[link]]");
    }

    /// Comments on lines of their own stay.
    void remove(qsizetype index)
    {
        while (!block(index).empty()) {
            erase(index, std::string(block(index).cbegin()->first.str()));
        }
        const std::size_t line = block(index).source().begin.line;
        const std::string_view above = std::string_view(m_text).substr(0, startOf(line));
        const std::string_view below = std::string_view(m_text).substr(startOf(line + 1));
        const bool leavesGap = above.ends_with(m_lineEnd + m_lineEnd) &&
                               (below.empty() || below.starts_with(m_lineEnd));
        replace(startOf(leavesGap ? line - 1 : line), startOf(line + 1), "");
    }

    void erase(qsizetype index, const std::string& key)
    {
        if (const toml::node* node = block(index).get(key)) {
            replace(startOf(node->source().begin.line), startOf(node->source().end.line + 1), "");
        }
    }

    void set(qsizetype index, const std::string& key, const std::string& value)
    {
        if (const toml::node* node = block(index).get(key)) {
            replace(offsetOf(node->source().begin), offsetOf(node->source().end), value);
            return;
        }
        std::size_t last = block(index).source().begin.line;
        for (const auto& entry : block(index)) {
            last = std::max<std::size_t>(last, entry.second.source().end.line);
        }
        const std::size_t start = startOf(last);
        const std::string indent =
            m_text.substr(start, m_text.find_first_not_of(" \t", start) - start);
        const bool isBare = QString::fromStdString(key).contains(QRegularExpression("^[\\w-]+$"));
        insertLine(startOf(last + 1), indent + (isBare ? key : quote(key)) + " = " + value);
    }

private:
    [[nodiscard]] const toml::table& block(qsizetype index) const
    {
        return *m_root["link"][static_cast<std::size_t>(index)].as_table();
    }

    [[nodiscard]] std::size_t startOf(std::size_t line) const
    {
        std::size_t offset = 0;
        for (; line > 1 && offset < m_text.size(); ++offset) {
            line -= m_text[offset] == '\n' ? 1 : 0;
        }
        return offset;
    }

    /// Columns count characters, not bytes.
    [[nodiscard]] std::size_t offsetOf(toml::source_position position) const
    {
        std::size_t offset = startOf(position.line);
        for (auto column = position.column; column > 1 && offset < m_text.size(); --column) {
            ++offset;
            while (offset < m_text.size() && (m_text[offset] & 0xC0) == 0x80) {
                ++offset;
            }
        }
        return offset;
    }

    void insertLine(std::size_t offset, const std::string& line)
    {
        const bool isLineStart = offset == 0 || m_text[offset - 1] == '\n';
        replace(offset, offset, (isLineStart ? "" : m_lineEnd) + line + m_lineEnd);
    }

    void replace(std::size_t begin, std::size_t end, const std::string& with)
    {
        m_text.replace(begin, end - begin, with);
        m_root = toml::parse(m_text);
    }

    std::string m_text;
    std::string m_lineEnd;
    toml::table m_root;
};

/// In the order in which they are written.
Keys keysOf(const LinkConfig& link)
{
    Keys keys{{"name", link.name},
              {"type", link.type},
              {"protocol", link.protocol},
              {"enabled", link.enabled},
              {"silent_after_s", toSeconds(link.silentAfter)}};
    if (const plugin::LinkPlugin* maker = PluginRegistry::instance().find(link.type)) {
        for (const plugin::Field& field : maker->fields()) {
            if (link.settings.contains(field.key)) {
                keys.emplaceBack(field.key, link.settings[field.key]);
            }
        }
    }
    return keys;
}

/// Touches only the keys that differ, so that the others keep their spelling.
void change(Blocks& blocks, qsizetype index, const LinkConfig& from, const LinkConfig& to)
{
    for (const QString& key : from.settings.keys()) {
        if (!to.settings.contains(key)) {
            blocks.erase(index, key.toStdString());
        }
    }
    Keys before = keysOf(from);
    const auto mayBeSilent = [](const LinkConfig& link) {
        const Protocol* protocol = findProtocol(link.protocol.toStdString());
        return PluginRegistry::instance().isGateway(link.type) ||
               (protocol != nullptr && protocol->isSeldomHeard);
    };
    if (mayBeSilent(from) != mayBeSilent(to)) {
        // Left unwritten, it would take the new type's default.
        before.removeIf([](const auto& entry) { return entry.first == "silent_after_s"; });
    }
    for (const auto& entry : keysOf(to)) {
        if (!before.contains(entry)) {
            blocks.set(index, entry.first.toStdString(), toToml(entry.second));
        }
    }
}

/// The link as it will be read back.
Result<LinkConfig> normalise(LinkConfig link, const QString& path)
{
    const plugin::LinkPlugin* maker = PluginRegistry::instance().find(link.type);
    if (!maker) {
        return fail("No plugin provides the link type \"{}\"", link.type.toStdString());
    }
    if (link.name.trimmed().isEmpty()) {
        return fail("A link needs a name");
    }
    if (const auto problem = checkSettings(*maker, link.settings)) {
        return fail("\"{}\" {}", problem->key.toStdString(), problem->message.toStdString());
    }
    QVariantMap given = std::exchange(link.settings, {});
    for (const plugin::Field& field : maker->fields()) {
        if (const QVariant value = toFieldValue(field, given.take(field.key)); value.isValid()) {
            link.settings[field.key] = field.kind == plugin::Field::Kind::Path
                                           ? QVariant(resolvePath(value.toString(), path))
                                           : value;
        }
    }
    if (!given.isEmpty()) {
        return fail("A {} link has no key \"{}\"", link.type.toStdString(),
                    given.firstKey().toStdString());
    }
    return link;
}

Result<std::string> rewrite(std::string text, const QString& path, QList<LinkConfig> links,
                            qsizetype index, const std::optional<LinkConfig>& link)
{
    Blocks blocks(std::move(text));
    if (!blocks.areEditable()) {
        return fail("{}: its links are written as one list; write each as a [[link]] block to edit "
                    "them here",
                    path.toStdString());
    }
    if (link) {
        if (index == links.size()) {
            blocks.append();
            links.append(LinkConfig{.protocol = {}});
        }
        change(blocks, index, links[index], *link);
        links[index] = *link;
    } else if (index < links.size()) {
        blocks.remove(index);
        links.remove(index);
    }

    // A link with no name of its own would otherwise take the one that has just come free.
    auto config = parseConfig(blocks.text(), path, ConfigUse::Watch);
    for (qsizetype at = 0; config && at < std::min(links.size(), config->links.size()); ++at) {
        if (config->links[at].name != links[at].name) {
            blocks.set(at, "name", toToml(links[at].name));
            config = parseConfig(blocks.text(), path, ConfigUse::Watch);
        }
    }
    if (!config) {
        return fail("The change is not saved, as it would give: {}", config.error().message);
    }
    if (config->links != links) {
        return fail("{}: the change did not read back as meant; edit the file by hand",
                    path.toStdString());
    }
    return blocks.text();
}

} // namespace

Result<std::string> editLink(std::string text, const QString& path, const QString& oldName,
                             const std::optional<LinkConfig>& link)
{
    const auto config = parseConfig(text, path, ConfigUse::Watch);
    if (!config) {
        return fail(config.error());
    }
    const QList<LinkConfig>& links = config->links;
    const qsizetype index = std::ranges::find(links, oldName, &LinkConfig::name) - links.begin();
    if (!oldName.isEmpty() && index == links.size()) {
        return fail("{}: has no link named \"{}\"", path.toStdString(), oldName.toStdString());
    }
    std::optional<LinkConfig> wanted;
    if (link) {
        const auto normal = normalise(*link, path);
        if (!normal) {
            return fail(normal.error());
        }
        if (link->name != oldName && std::ranges::count(links, link->name, &LinkConfig::name) > 0) {
            return fail("There is already a link named \"{}\"", link->name.toStdString());
        }
        wanted = *normal;
    }
    try {
        return rewrite(std::move(text), path, links, index, wanted);
    } catch (const toml::parse_error& error) {
        return fail("{}: the change is not saved, as it would not be valid TOML. {}",
                    path.toStdString(), error.description());
    }
}

std::string toToml(const QVariant& value)
{
    switch (value.typeId()) {
    case QMetaType::Bool:
        return value.toBool() ? "true" : "false";
    case QMetaType::Double:
        return fmt::format("{}", value.toDouble());
    case QMetaType::QStringList: {
        std::string items;
        for (const QString& item : value.toStringList()) {
            items += (items.empty() ? "" : ", ") + quote(item.toStdString());
        }
        return '[' + items + ']';
    }
    default:
        return quote(value.toString().toStdString());
    }
}

} // namespace watchdeck
