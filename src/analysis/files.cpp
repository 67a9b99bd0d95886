#include "rdfsum/analysis/files.hpp"

#include "analysis/file_graph.hpp"
#include "base/text.hpp"
#include "read/read.hpp"
#include "summary/plan/typing.hpp"

namespace rdfsum {

AnalysedFiles analyse_files(const std::vector<std::string>& paths, const ReadOptions& options,
                            const std::optional<Typing>& typing, const std::string& language,
                            const Observer& observer) {
  FileGraph files{[&](const BatchSink& sink) { return read_files(paths, options, sink, observer); },
                  options.jobs, observer};
  AnalysedFiles result{{}, files.report()};
  Analysis& analysis = result.analysis;
  analysis.language = lower_case(language);
  analysis.typing =
      typing ? typing_terms(*typing, ShortNames{result.read.prefixes}) : files.expert_typing();
  observer.progress("counting", std::ssize(files.graph().edges()));
  files.count(analysis, files.graph());
  return result;
}

}  // namespace rdfsum
